import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { helloSchema, MAX_MESSAGE_BYTES, parseFromCompanion } from '#app/protocol/messages';
import { STYLE_FIELDS, styleSchema } from '#app/model/style';
import { hello, receive, type Identity } from '../../companion/react-native/src/session';
import { fixtures, textOf } from './fixtures';

const APP: Identity = { app: { id: 'com.example.shop' }, platform: 'android', apiLevel: 35 };
const applying = (style: unknown) => JSON.stringify({ type: 'apply', id: 1, style });

/** As the desktop reads it. */
function answerTo(text: string, show = vi.fn()) {
  const { reply } = receive(text, APP, show);
  return reply ? parseFromCompanion(JSON.stringify(reply)) : null;
}

it.each(fixtures.toCompanion)('answers $name', (fixture) => {
  const show = vi.fn();
  expect({ answer: answerTo(textOf(fixture), show) }).toMatchObject({ answer: fixture.answer });
  expect(show.mock.calls).toEqual(fixture.answer?.style ? [[fixture.answer.style]] : []);
  expect(receive(textOf(fixture), APP, show).hangUp).toBe(fixture.closes);
});

it('lists every field, with a reason for each that it cannot show', () => {
  const { capabilities } = helloSchema.parse(hello(APP));
  expect(Object.keys(capabilities)).toEqual(fixtures.styleFields);
  const supported = Object.entries(capabilities).filter(([, { reason }]) => !reason);
  expect(supported.map(([field]) => field)).toEqual(['statusIcons', 'statusVisible']);
  expect(helloSchema.parse(hello({ ...APP, apiLevel: 22 })).capabilities.statusIcons?.reason).toMatch(
    'API 23',
  );
});

it('agrees with the desktop on which styles are valid', () => {
  const value = fc.oneof(fc.jsonValue(), fc.constantFrom(...Object.values(fixtures.fullStyle)));
  fc.assert(
    fc.property(fc.dictionary(fc.constantFrom(...STYLE_FIELDS), value, { maxKeys: 2 }), (style) => {
      expect(answerTo(applying(style))?.type).toBe(styleSchema.safeParse(style).success ? 'state' : 'error');
    }),
    { numRuns: 500 },
  );
});

it('keeps its answer small whatever is asked', () => {
  const style = Object.fromEntries(Array.from({ length: 5000 }, (_, index) => [`f${index}`, 1]));
  const answer = answerTo(applying({ ['x'.repeat(2000)]: 1, ...style }));
  expect(answer?.type).toBe('state');
  expect(JSON.stringify(answer).length).toBeLessThan(MAX_MESSAGE_BYTES);
});

it('reports a failure instead of throwing it at the app', () => {
  const show = vi.fn(() => {
    throw new Error('No activity');
  });
  expect(answerTo(applying({}), show)).toMatchObject({ type: 'error', id: 1, code: 'failed' });
});
