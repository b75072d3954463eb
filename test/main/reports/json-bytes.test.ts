import fc from 'fast-check';
import { expect, it } from 'vitest';
import { jsonBytes } from '#main/reports/json-bytes';

it('writes what JSON.stringify does', () => {
  const value = fc.jsonValue({ maxDepth: 3, stringUnit: 'binary' });
  fc.assert(
    fc.property(
      fc.dictionary(fc.string(), fc.oneof(value, fc.array(value), fc.constant(undefined))),
      (report) => {
        expect(jsonBytes(report).toString()).toBe(`${JSON.stringify(report, null, 2)}\n`);
      },
    ),
  );
});
