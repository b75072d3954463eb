import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parsePackageDump, parseWebViewVersion } from '#app/evidence/dumpsys/package';

it("reads a package's target and version among any other text", () =>
  fc.assert(
    fc.property(
      fc.integer({ min: 21, max: 99 }),
      fc.stringMatching(/^\d\.\d{1,2}$/),
      fc.stringMatching(/^[ \n!-/]*$/),
      (targetSdk, version, noise) => {
        const dump = `${noise}\n    versionCode=7 minSdk=24 targetSdk=${targetSdk}\n    versionName=${version}\n${noise}`;
        expect(parsePackageDump(dump)).toMatchObject({ targetSdk, version });
      },
    ),
  ));

it('finds nothing in other text', () =>
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => {
      expect([parsePackageDump(text).targetSdk, parseWebViewVersion(text)]).toEqual([null, undefined]);
    }),
  ));
