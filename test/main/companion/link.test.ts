import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { UserError } from '#app/model/errors';
import { MAX_MESSAGE_BYTES } from '#app/protocol/messages';
import { CompanionLink } from '#main/companion/link';
import { lineWire } from '#main/companion/wire';
import { fixtures, textOf } from '#test/companion/fixtures';
import conversation from './fixtures/conversation-1.json';
import { HELLO, SOON, TRANSPORTS } from './peers';

describe.each(Object.entries(TRANSPORTS))('a link over %s', (_, join) => {
  async function open(timeoutMs = 30_000) {
    const { wire, peer } = await join();
    const opening = CompanionLink.open(wire, timeoutMs);
    peer.send(HELLO);
    return { link: await opening, peer };
  }

  it('answers hello, and matches answers to requests in any order', async () => {
    const { link, peer } = await open();
    const answers = Promise.all([link.apply({ statusIcons: 'dark' }), link.reset()]);
    await expect
      .poll(() => peer.received, SOON)
      .toEqual([
        { type: 'hello', protocol: 1 },
        { type: 'apply', id: 1, style: { statusIcons: 'dark' } },
        { type: 'reset', id: 2 },
      ]);
    peer.send({ type: 'state', id: 2, style: {} });
    peer.send({ type: 'state', id: 1, style: { statusIcons: 'dark' } });
    expect((await answers).map(({ style }) => style)).toEqual([{ statusIcons: 'dark' }, {}]);
    expect(link.hello).toEqual(HELLO);
  });

  it('holds the conversation that release 1.0 had with its React Native companion', async () => {
    const saidBy = (side: string) => conversation.filter(({ from }) => from === side).map(({ text }) => text);
    const [hello, ...states] = saidBy('companion');
    const { wire, peer } = await join();
    peer.send(hello);
    const link = await CompanionLink.open(wire);
    const answers = Promise.all([
      link.apply({ statusIcons: 'dark', navigationIcons: 'light' }),
      link.reset(),
    ]);
    await expect.poll(() => peer.received, SOON).toEqual(saidBy('desktop').map((text) => JSON.parse(text)));
    states.forEach(peer.send);
    expect([link.hello, ...(await answers)]).toEqual(saidBy('companion').map((text) => JSON.parse(text)));
  });

  it('takes new capabilities from an unasked state, past an unknown type', async () => {
    const { link, peer } = await open();
    link.onChange = vi.fn();
    const capabilities = { statusColor: { supported: false, reason: 'No.' } };
    peer.send({ type: 'log' });
    peer.send({ type: 'state', style: {}, capabilities });
    await expect.poll(() => link.hello.capabilities, SOON).toEqual(capabilities);
    expect(link.onChange).toHaveBeenCalledOnce();
  });

  it('fails only the request that an error names', async () => {
    const { link, peer } = await open();
    const [first, second] = [link.reset(), link.reset()];
    peer.send({ type: 'error', id: 1, code: 'failed', message: 'No window.' });
    peer.send({ type: 'state', id: 2, style: {} });
    await expect(first).rejects.toThrow('The companion reported an error: No window.');
    await expect(second).resolves.toMatchObject({ id: 2 });
  });

  const refused = fixtures.toDesktop.filter(({ outcome }) => /malformed|version/.test(outcome));
  it.each(refused)('tells both sides about $name, and hangs up', async (fixture) => {
    const { wire, peer } = await join();
    const opening = CompanionLink.open(wire);
    peer.send(textOf(fixture));
    await expect(opening).rejects.toMatchObject({
      code: fixture.outcome,
      message: expect.stringContaining('Update'),
    });
    await peer.closed;
    expect(peer.received).toMatchObject([{ type: 'error', code: fixture.outcome }]);
  });

  it('refuses a companion that does not begin with hello', async () => {
    const { wire, peer } = await join();
    const opening = CompanionLink.open(wire);
    peer.send({ type: 'state', style: {} });
    await expect(opening).rejects.toThrow('did not begin with hello');
  });

  it('takes 64 KB and not a byte more', async () => {
    const { link, peer } = await open();
    const padded = (id: number, bytes: number) =>
      `{"type":"state","id":${id},"style":{}`.padEnd(bytes - 1) + '}';
    const [first, second] = [link.reset(), link.reset()];
    const failure = second.catch((error: unknown) => error);
    peer.send(padded(1, MAX_MESSAGE_BYTES));
    await first;
    peer.send(padded(2, MAX_MESSAGE_BYTES + 1));
    expect(await failure).toMatchObject({ code: 'too-large' });
    expect(await link.closed).toMatchObject({ code: 'too-large' });
  });

  it('gives up on a peer that never speaks', async () => {
    const { wire, peer } = await join();
    await expect(CompanionLink.open(wire, 50)).rejects.toThrow('did not answer');
    await peer.closed;
  });

  it('outlives a pause in a debugger', async () => {
    const { link, peer } = await open();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const unanswered = link.reset();
    vi.advanceTimersByTime(30_000).useRealTimers();
    await expect(unanswered).rejects.toThrow('debugger');
    const answered = link.reset();
    peer.send({ type: 'state', id: 1, style: {} });
    peer.send({ type: 'state', id: 2, style: {} });
    await expect(answered).resolves.toMatchObject({ id: 2 });
  });

  it('fails open and later requests when the app quits, and blames nobody', async () => {
    const { link, peer } = await open();
    const pending = link.reset();
    peer.close();
    await expect(pending).rejects.toThrow('closed its connection');
    await expect(link.apply({})).rejects.toBeInstanceOf(UserError);
    expect(await link.closed).toBeNull();
  });
});

it('reads the same lines however the bytes are cut', async () => {
  const lines = fc.array(fc.string({ unit: 'grapheme' }).map((text) => JSON.stringify(text)));
  await fc.assert(
    fc.asyncProperty(
      lines,
      fc.integer({ min: 1, max: 9 }),
      fc.constantFrom('\n', '\r\n\n'),
      async (sent, size, ending) => {
        const stream = new PassThrough();
        const read: string[] = [];
        lineWire(stream).listen({ onMessage: (text) => read.push(text), onClose: () => undefined });
        const bytes = Buffer.from(sent.map((line) => line + ending).join(''));
        for (let at = 0; at < bytes.length; at += size) stream.write(bytes.subarray(at, at + size));
        await once(stream.end(), 'close');
        expect(read).toEqual(sent);
      },
    ),
  );
});
