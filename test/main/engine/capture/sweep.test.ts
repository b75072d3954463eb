import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { UserError } from '#app/model/errors';
import { DemoPhone } from '#main/devices/demo/demo-phone';
import { captureSettled } from '#main/engine/capture/settle';
import { sweep } from '#main/engine/capture/sweep';
import { never } from '#test/support/demo-pictures';
import { scratchFolder } from '#test/support/folders';

const PLAN = { theme: ['dark', 'light'], rotation: ['90'] };

async function run(phone: DemoPhone, options = {}, plan = PLAN) {
  const [home, names] = [scratchFolder(), []];
  const before = await phone.settings.read(never);
  const onShot = (name: string) => void names.push(name);
  const errors = await sweep(phone, plan, {
    home,
    label: 'app',
    signal: never,
    onProgress() {},
    onShot,
    ...options,
  });
  expect(await phone.settings.read(never)).toEqual(before);
  return { errors, names, home };
}

it('stops at a cancel and puts the settings back', async () => {
  const cancel = new AbortController();
  const onProgress = ({ done }) => done === 1 && cancel.abort();
  const { errors, names, home } = await run(new DemoPhone('demo'), { signal: cancel.signal, onProgress });
  expect([errors, names, readdirSync(join(home, 'restore'))]).toEqual([[], ['app · dark · 90°'], []]);
});

it('goes on past a combination that the device refuses', async () => {
  const phone = new DemoPhone('demo');
  const { change } = phone.settings;
  phone.settings.change = (name, value) =>
    value === '90' ? Promise.reject(new UserError('It stays upright.')) : change(name, value);
  const { errors, names } = await run(phone, {}, { rotation: ['90', '0'] });
  expect([errors, names]).toEqual([[{ name: 'app · 90°', message: 'It stays upright.' }], ['app · 0°']]);
});

it('changes nothing that it could not first write down', async () => {
  const home = join(scratchFolder(), 'a file');
  writeFileSync(home, '');
  const { errors, names } = await run(new DemoPhone('demo'), { home });
  expect([errors[0].message, names]).toEqual([expect.stringMatching(/Could not write/), []]);
});

it('gives up waiting for a screen that never settles, and says so', async () => {
  const phone = new DemoPhone('demo');
  expect((await captureSettled(phone, never, 500)).screen.notes).toEqual([]);
  phone.scenes.show('Journal');
  expect((await captureSettled(phone, never, 500)).screen.notes).toEqual([
    expect.stringMatching(/still changing/),
  ]);
});
