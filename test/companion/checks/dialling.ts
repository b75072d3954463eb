import fc from 'fast-check';
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { expect, it, onTestFinished } from 'vitest';
import { STYLE_FIELDS, styleSchema } from '#app/model/style';
import { parseFromCompanion, type FromCompanion } from '#app/protocol/messages';
import type { Wire } from '#main/companion/wire';
import { listen, SOON } from '#test/main/companion/peers';
import { freePort } from '#test/support/stand-in-phone/server';
import { fixtures, textOf } from '../fixtures';
import { startDesktop } from './desktop';

/** Runs a companion's test host, which prints each style that it would show as a line of JSON. */
export function runHost([command, ...args]: string[], port: number, variables = {}) {
  const host = spawn(command, [...args, String(port)], {
    env: { ...process.env, ...variables },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void host.kill());
  const shown: unknown[] = [];
  createInterface(host.stdout).on('line', (line) => shown.push(JSON.parse(line)));
  return { shown, shows: (style: object) => expect.poll(() => shown.at(-1), SOON).toEqual(style) };
}

type Heard = FromCompanion | 'closed' | null;

/** A companion that is sent only what a test tells it. */
export interface Talk {
  send(text: string): void;
  next(): Promise<Heard | undefined>;
}

export const nextOf = (heard: Heard[]) => async () => {
  await expect.poll(() => heard.length, { ...SOON, interval: 2 }).toBeGreaterThan(0);
  return heard.shift();
};

export async function talkOverSocket(command: string[]): Promise<Talk> {
  const heard: Heard[] = [];
  let current: Wire;
  const { port } = await listen((wire) => {
    current = wire;
    wire.listen({
      onMessage: (text) => heard.push(parseFromCompanion(text)),
      onClose: () => heard.push('closed'),
    });
  });
  runHost(command, port);
  return { next: nextOf(heard), send: (text) => current.send(text) };
}

export function itAnswersAsTheProtocolSays(start: () => Talk | Promise<Talk>): void {
  it('answers every fixture', async () => {
    const { next, send } = await start();
    expect(Object.keys((await next()).capabilities).sort()).toEqual(fixtures.styleFields.toSorted());
    for (const fixture of fixtures.toCompanion) {
      send(textOf(fixture));
      if (!fixture.answer) send('{"type":"reset","id":99}');
      expect(await next(), fixture.name).toMatchObject(fixture.answer ?? { id: 99 });
      if (fixture.closes) expect([await next(), await next()]).toMatchObject(['closed', { type: 'hello' }]);
    }
  });

  it('agrees with the desktop on which styles are valid, and keeps its answers small', async () => {
    const { next, send } = await start();
    await next();
    send('{"type":"hello","protocol":1}');
    const answerTo = async (style: unknown) => {
      send(JSON.stringify({ type: 'apply', id: 1, style }));
      return (await next()).type;
    };
    const nearly = fc.constantFrom(0, 1, '#+12345', '#1234567', { color: '#00000000', alpha: true });
    const value = fc.oneof(fc.jsonValue(), nearly, fc.constantFrom(...Object.values(fixtures.fullStyle)));
    await fc.assert(
      fc.asyncProperty(
        fc.dictionary(fc.constantFrom(...STYLE_FIELDS), value, { maxKeys: 2 }),
        async (style) => {
          expect(await answerTo(style)).toBe(styleSchema.safeParse(style).success ? 'state' : 'error');
        },
      ),
      { seed: 16, numRuns: 300 },
    );
    const many = Array.from({ length: 5000 }, (_, index) => [`f${index}`, 1]);
    expect(await answerTo(Object.fromEntries(many))).toBe('state');
  });
}

/** `own` is what the host prints when nothing is pushed. */
export function itKeepsDialling(command: () => string[], own: object): void {
  it("waits for Edgewise, gives the app's style back on a reset and when it quits, and reconnects", async () => {
    const port = await freePort();
    const host = runHost(command(), port);
    await host.shows(own);
    const first = await startDesktop(port);
    const link = await first.nextLink();
    for (const undo of [() => link.reset(), () => first.close()]) {
      await link.apply({ statusIcons: 'dark' });
      await host.shows({ ...own, statusIcons: 'dark' });
      await undo();
      await host.shows(own);
    }
    await (await (await startDesktop(port)).nextLink()).apply({ statusIcons: 'dark' });
    await host.shows({ ...own, statusIcons: 'dark' });
  });

  it('hangs up on a listener that never answers, and dials again', async () => {
    const { next } = await talkOverSocket(command());
    const heard = [await next(), await next(), await next(), await next()];
    expect(heard).toMatchObject([{ type: 'hello' }, { code: 'failed' }, 'closed', { type: 'hello' }]);
  });
}
