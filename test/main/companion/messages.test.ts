import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fromDesktopSchema, parseFromCompanion, ProtocolError } from '#app/protocol/messages';
import { STYLE_FIELDS, styleSchema } from '#app/model/style';
import { fixtures, textOf } from '#test/companion/fixtures';
import { HELLO } from './peers';

function outcomeOf(text: string): string {
  try {
    return parseFromCompanion(text)?.type ?? 'ignored';
  } catch (error) {
    if (error instanceof ProtocolError && error.message.length < 300) return error.code;
    throw error;
  }
}

describe('the fixtures', () => {
  it.each(fixtures.toDesktop)('$name is $outcome', (fixture) => {
    expect(outcomeOf(textOf(fixture))).toBe(fixture.outcome);
  });

  it('cover every style field', () => {
    expect(fixtures.styleFields).toEqual(STYLE_FIELDS);
    expect(Object.keys(styleSchema.parse(fixtures.fullStyle))).toEqual(STYLE_FIELDS);
  });

  it('have a companion refuse just what the desktop would never send', () => {
    for (const { name, send, answer } of fixtures.toCompanion) {
      const accepted = answer?.type !== 'error' || answer.code === 'unsupported-version';
      expect(fromDesktopSchema.safeParse(send).success, name).toBe(accepted);
    }
  });
});

describe('parseFromCompanion', () => {
  const OUTCOMES = ['hello', 'state', 'error', 'ignored', 'malformed', 'unsupported-version'];

  it('reads any text or explains briefly why not', () => {
    const text = fc.oneof(fc.string({ unit: 'binary' }), fc.json());
    fc.assert(fc.property(text, (line) => OUTCOMES.includes(outcomeOf(line))));
  });

  it('survives any value in any field of a good message', () => {
    const places = fixtures.toDesktop
      .filter(({ send }) => typeof send === 'object')
      .flatMap(({ send }) => Object.keys(send as object).map((key) => ({ send: send as object, key })));
    fc.assert(
      fc.property(fc.constantFrom(...places), fc.jsonValue(), ({ send, key }, value) =>
        OUTCOMES.includes(outcomeOf(JSON.stringify({ ...send, [key]: value }))),
      ),
      { numRuns: 500 },
    );
  });

  it('passes over any field or type that it does not know', () => {
    fc.assert(
      fc.property(fc.string(), fc.jsonValue(), (name, value) => {
        expect(parseFromCompanion(JSON.stringify({ ...HELLO, [`x${name}`]: value }))).toEqual(HELLO);
        expect(parseFromCompanion(JSON.stringify({ type: `x${name}`, protocol: value }))).toBeNull();
      }),
    );
  });

  it('names both versions when they differ', () => {
    expect(() => parseFromCompanion('{"type":"hello","protocol":7}')).toThrow(/protocol 7 .* speaks 1/);
  });
});
