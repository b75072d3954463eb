import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseOverlays } from '#main/devices/android/settings/overlay-manager';

it("reads the framework's own overlays from among every target's", () => {
  const rows = fc.array(
    fc.record({
      mark: fc.constantFrom('[x]', '[ ]', '---'),
      name: fc.stringMatching(/^[a-z]{1,6}\.[a-z_]{1,6}(:accent)?$/),
    }),
  );
  const print = (target: string, group) =>
    [target, ...group.map(({ mark, name }) => `${mark} ${name}`), ''].join('\n');
  fc.assert(
    fc.property(rows, rows, rows, (before, framework, after) => {
      const own = framework.filter(({ mark, name }) => mark !== '---' && !name.includes(':'));
      const listing = [
        print('com.android.settings', before),
        print('android', framework),
        print('android.other', after),
      ];
      expect(parseOverlays(listing.join('\n'))).toEqual({
        usable: own.map(({ name }) => name),
        enabled: own.filter(({ mark }) => mark === '[x]').map(({ name }) => name),
      });
    }),
  );
});
