import fc from 'fast-check';
import { createRequire } from 'node:module';
import { expect, it, vi } from 'vitest';
import { helloSchema, MAX_MESSAGE_BYTES, parseFromCompanion } from '#app/protocol/messages';
import { STYLE_FIELDS, styleSchema } from '#app/model/style';
import { fixtures, textOf } from './fixtures';

const { hello, receive } = createRequire(import.meta.url)('../../companion/react-native/src/session');

const APP = { app: { id: 'com.example.shop' }, platform: 'android', apiLevel: 35 };
const bars = (show = vi.fn()) => ({ show, prepare: async () => undefined, obstacleTo: () => undefined });
const applying = (style: unknown) => JSON.stringify({ type: 'apply', id: 1, style });

/** As the desktop reads it. */
async function answerTo(text: string, show = vi.fn()) {
  const { reply } = await receive(text, bars(show));
  return reply ? parseFromCompanion(JSON.stringify(reply)) : null;
}

it.each(fixtures.toCompanion)('answers $name', async (fixture) => {
  const show = vi.fn();
  expect({ answer: await answerTo(textOf(fixture), show) }).toMatchObject({ answer: fixture.answer });
  expect(show.mock.calls).toEqual(fixture.answer?.style ? [[fixture.answer.style]] : []);
  expect((await receive(textOf(fixture), bars())).hangUp).toBe(fixture.closes);
});

it('lists every field, with a reason for each that it cannot show', () => {
  const { capabilities } = helloSchema.parse(hello(APP, bars()));
  expect(Object.keys(capabilities)).toEqual(fixtures.styleFields);
  const supported = Object.entries(capabilities).filter(([, { reason }]) => !reason);
  expect(supported.map(([field]) => field)).toEqual([
    'statusIcons',
    'navigationIcons',
    'statusVisible',
    'navigationVisible',
  ]);
});

it('agrees with the desktop on which styles are valid', async () => {
  const value = fc.oneof(fc.jsonValue(), fc.constantFrom(...Object.values(fixtures.fullStyle)));
  await fc.assert(
    fc.asyncProperty(
      fc.dictionary(fc.constantFrom(...STYLE_FIELDS), value, { maxKeys: 2 }),
      async (style) => {
        expect((await answerTo(applying(style)))?.type).toBe(
          styleSchema.safeParse(style).success ? 'state' : 'error',
        );
      },
    ),
    { seed: 16, numRuns: 500 },
  );
});

it('keeps its answer small whatever is asked', async () => {
  const style = Object.fromEntries(Array.from({ length: 5000 }, (_, index) => [`f${index}`, 1]));
  const answer = await answerTo(applying({ ['x'.repeat(2000)]: 1, ...style }));
  expect(answer?.type).toBe('state');
  expect(JSON.stringify(answer).length).toBeLessThan(MAX_MESSAGE_BYTES);
});

it('reports a failure instead of throwing it at the app', async () => {
  const show = vi.fn(() => {
    throw new Error('No activity');
  });
  expect(await answerTo(applying({}), show)).toMatchObject({ type: 'error', id: 1, code: 'failed' });
});
