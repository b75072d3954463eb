import { setTimeout as sleep } from 'node:timers/promises';
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import { expect, it, onTestFinished, vi } from 'vitest';
import { connect } from '#app/contract/rpc';
import { INITIAL_STATE } from '#app/contract/state';
import { DemoPhone } from '#main/devices/demo/demo-phone';
import { Engine } from '#main/engine/engine';
import { never } from '#test/support/demo-pictures';
import { scratchFolder } from '#test/support/folders';
import { AppNotShowingError } from '#app/model/errors';

const channelOn = (port: MessagePort) => ({
  send: (message) => port.postMessage(message),
  listen: ({ onMessage, onClose }) => port.on('message', onMessage).on('close', onClose),
});
const PATIENTLY = { timeout: 30_000 };

/** An engine and a window's end of the contract, watching a demo phone. */
async function watching() {
  const phone = new DemoPhone('demo');
  const captures = vi.spyOn(phone, 'capture');
  let announce;
  const source = {
    watch: (onChange) => (announce = (devices) => onChange({ devices, problem: null }))([phone]),
  };
  const engine = new Engine({ home: scratchFolder(), host: {}, sources: [source] });
  const { port1, port2 } = new MessageChannel();
  engine.connect(channelOn(port1));
  const state = { ...INITIAL_STATE };
  const saved = new Map();
  const call = connect(channelOn(port2), {
    onEvent(event) {
      Object.assign(state, event.patch);
      for (const each of event.put ?? []) saved.set(each.id, each);
      for (const id of event.removed ?? []) saved.delete(id);
    },
    onClose() {},
  });
  onTestFinished(() => engine.close().then(() => port2.close()));
  await call('watch', { deviceId: 'demo' });
  await call('nextFrame', { after: 0 });

  async function isCapturing(): Promise<boolean> {
    captures.mockClear();
    await sleep(600);
    return captures.mock.calls.length > 0;
  }
  const theme = async () => (await phone.settings.read(never)).theme.value;
  return { engine, call, state, announce, isCapturing, theme, saved, captures };
}

it('captures nothing while the window is hidden', async () => {
  const { call, isCapturing } = await watching();
  await call('setViewer', { visible: false, videoProblem: null });
  expect(await isCapturing()).toBe(false);
  await call('setViewer', { visible: true, videoProblem: null });
  await expect.poll(isCapturing, PATIENTLY).toBe(true);
});

it('does not start on a device that appears while it is closing', async () => {
  const { engine, call, announce, isCapturing } = await watching();
  const closing = engine.close();
  await sleep(0);
  const returned = new DemoPhone('demo');
  const captures = vi.spyOn(returned, 'capture');
  announce([returned]);
  await Promise.all([closing, call('setViewer', { visible: true, videoProblem: null })]);
  expect([await isCapturing(), captures.mock.calls]).toEqual([false, []]);
});

it.each(['cancel', 'quit'])(
  'shows the progress of a sweep, and puts the settings back on %s',
  async (ending) => {
    const { engine, call, state, theme } = await watching();
    const sweeping = call('sweep', {
      plan: {
        theme: ['dark'],
        rotation: ['0', '90', '270'],
        navigation: ['gesture', 'buttons'],
      },
    });
    await expect.poll(theme, PATIENTLY).toBe('dark');
    expect(state.task).toMatchObject({ total: 6 });
    await expect(call('changeSetting', { name: 'theme', value: 'light' })).rejects.toThrow(/under way/);

    await (ending === 'cancel' ? call('cancelTask', null) : engine.close());
    expect(await theme()).toBe('light');
    expect((await sweeping).ids.length).toBeLessThan(6);
  },
);

it('undoes the last thing done, whatever it was, and says what', async () => {
  const { call, saved, theme } = await watching();
  const [old, kept] = [await call('capture', null), await call('capture', null)];
  await call('deleteCaptures', { ids: [old.id] });
  await call('editCapture', { ...kept, name: 'Home' });
  for (const annotation of ['Se', 'Seen']) await call('editCapture', { ...kept, annotation });
  await call('editCapture', { ...kept, corrections: { statusBar: 10 } });
  await call('changeSetting', { name: 'theme', value: 'dark' });
  const undo = async () => (await call('undo', null))?.label;

  expect([await undo(), await theme()]).toEqual(['switching the theme of Demo phone', 'light']);
  expect([await undo(), saved.get(kept.id).corrections]).toEqual(['correcting the bands of "Home"', {}]);
  expect([await undo(), saved.get(kept.id).capture.annotation]).toEqual(['the note on "Home"', undefined]);
  expect([await undo(), saved.size]).toEqual([expect.stringMatching(/^renaming/), 1]);
  expect([await undo(), saved.size]).toEqual([expect.stringMatching(/^deleting/), 2]);
  expect([await undo(), await undo(), saved.size]).toEqual([
    expect.stringMatching(/^capturing/),
    expect.any(String),
    0,
  ]);
  expect(await undo()).toBeUndefined();
});

it('marks whatever is captured under a pushed style, and nothing after the reset', async () => {
  const { call, state, saved } = await watching();
  await expect.poll(() => state.companion.app, PATIENTLY).not.toBeNull();
  await call('tryStyle', { statusIcons: 'dark' });
  const ids = [
    (await call('capture', null)).id,
    ...(await call('sweep', { plan: { rotation: ['90'] } })).ids,
  ];
  await call('resetStyle', null);
  ids.push((await call('capture', null)).id);
  const pushed = { statusIcons: 'dark' };
  expect(ids.map((id) => saved.get(id).capture.pushedStyle)).toEqual([pushed, pushed, undefined]);
});

it.each(['asleep', 'locked', 'covered'] as const)(
  'has a state of its own for a phone that is %s',
  async (reason) => {
    const { call, state, captures } = await watching();
    captures.mockRejectedValue(new AppNotShowingError(reason, 'Demo phone'));
    await expect.poll(() => state.live.phase, PATIENTLY).toBe(reason);
    await expect(call('capture', null)).rejects.toThrow(reason);
    captures.mockRestore();
    await expect.poll(() => state.live.phase, PATIENTLY).toBe('streaming');
  },
);
