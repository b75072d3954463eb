import fc from 'fast-check';

const AWKWARD_NUMBERS = [
  '0',
  '-1',
  '65536',
  '2147483648',
  '-2147483649',
  '99999999999999999999',
  '1e308',
  '0.0001',
  'NaN',
  '',
];
const AWKWARD_VALUES = [
  null,
  0,
  -1,
  1e9,
  1e308,
  0.5,
  '',
  '__proto__',
  'constructor',
  '\ud800',
  true,
  [],
  {},
  [[]],
  'x'.repeat(20_000),
];
/** Enough repetition for a pattern that backtracks, or a loop within a loop, to show. */
const FLOOD_BYTES = 100_000;

type Edit = (bytes: Buffer) => Buffer;
const place = fc.nat({ max: 2 ** 20 }).map((whole) => whole / 2 ** 20);
const at = (bytes: Buffer, share: number) => Math.floor(bytes.length * share);
const spliced = (bytes: Buffer, start: number, removed: number, added: Uint8Array) =>
  Buffer.concat([bytes.subarray(0, start), added, bytes.subarray(start + removed)]);

const edit: fc.Arbitrary<Edit> = fc.oneof(
  place.map((share) => (bytes) => bytes.subarray(0, at(bytes, share))),
  fc.tuple(place, fc.nat(40), fc.uint8Array({ maxLength: 8 })).map(
    ([share, removed, added]) =>
      (bytes) =>
        spliced(bytes, at(bytes, share), removed, added),
  ),
  // Binary formats keep their sizes near the start.
  fc.tuple(fc.nat(64), fc.constantFrom(0, 1, 127, 128, 255), fc.integer({ min: 1, max: 4 })).map(
    ([start, value, count]) =>
      (bytes) =>
        spliced(bytes, start, count, Buffer.alloc(count, value)),
  ),
  fc.tuple(place, fc.integer({ min: 1, max: 300 })).map(([share, length]) => (bytes) => {
    const piece = bytes.subarray(at(bytes, share), at(bytes, share) + length);
    return piece.length > 0
      ? spliced(
          bytes,
          at(bytes, share),
          0,
          Buffer.alloc(Math.ceil(FLOOD_BYTES / piece.length) * piece.length, piece),
        )
      : bytes;
  }),
  fc.tuple(place, fc.constantFrom(...AWKWARD_NUMBERS)).map(([share, number]) => (bytes) => {
    const numbers = [...bytes.toString('latin1').matchAll(/\d+/g)];
    const found = numbers[Math.floor(numbers.length * share)];
    return found ? spliced(bytes, found.index, found[0].length, Buffer.from(number)) : bytes;
  }),
);

/** A sound input with a few things done to it. */
export const mutationsOf = (...seeds: (string | Uint8Array)[]): fc.Arbitrary<Buffer> =>
  fc
    .tuple(fc.constantFrom(...seeds), fc.array(edit, { minLength: 1, maxLength: 3 }))
    .map(([seed, edits]) => edits.reduce((bytes, apply) => apply(bytes), Buffer.from(seed)));

function slotsIn(value: unknown): [holder: object, key: string][] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.keys(value).flatMap((key) => [[value, key] as [object, string], ...slotsIn(value[key])]);
}

/** The same for JSON, half of it still well formed so that it gets past the syntax. */
export function jsonMutationsOf(...seeds: string[]): fc.Arbitrary<Buffer> {
  const change = fc.tuple(place, fc.constantFrom(undefined, ...AWKWARD_VALUES));
  const wellFormed = fc
    .tuple(fc.constantFrom(...seeds), fc.array(change, { minLength: 1, maxLength: 2 }))
    .map(([seed, changes]) => {
      const json = JSON.parse(seed);
      const slots = slotsIn(json);
      for (const [share, value] of changes) {
        const [holder, key] = slots[Math.floor((slots.length - 1) * share)];
        holder[key] = structuredClone(value);
      }
      return Buffer.from(JSON.stringify(json));
    });
  return fc.oneof(wellFormed, mutationsOf(...seeds));
}
