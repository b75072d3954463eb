import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { UserError } from '#app/model/errors';
import { parseScreens, parseSimulators } from '#main/devices/ios/simctl-output';
import { parseOverrides } from '#main/devices/ios/status-bar-overrides';
import { corpus, describeWith } from '#test/support/needs';

it('reads old and new listings, leaving out what is not a usable iOS device', () => {
  const device = (udid: string, more = {}) => ({ udid, name: 'Phone', state: 'Booted', ...more });
  const devices = {
    'iOS 11.2': [
      device('A', { availability: '(available)' }),
      device('B', { availability: '(unavailable, gone)' }),
    ],
    'com.apple.CoreSimulator.SimRuntime.iOS-27-2-iPhone19-4': [
      device('C', { state: 'Creating' }),
      device('D', { isAvailable: 'NO' }),
      null,
    ],
    'com.apple.CoreSimulator.SimRuntime.tvOS-17-0': [device('E')],
  };
  expect(parseSimulators(`Install Started\n${JSON.stringify({ devices })}`)).toMatchObject([
    { udid: 'A', version: '11.2', booted: true },
    { udid: 'C', version: '27.2', booted: false },
  ]);
});

it('gives a list or a clear error for anything', () => {
  const listing = fc.jsonValue().map((entry) => JSON.stringify({ devices: { 'iOS 17.0': [entry] } }));
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.json(), listing), (text) => {
      expect(parseOverrides(text).length % 2).toBe(0);
      expect(parseScreens(text).every(({ id }) => /^\d+$/.test(id))).toBe(true);
      try {
        expect(parseSimulators(text)).toEqual([]);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
      }
    }),
    { numRuns: 500 },
  );
});

it('turns listed overrides back into flags', () => {
  expect(
    parseOverrides('Time: 7:15\nDataNetworkType: 8\nCell Mode: 3, Cell Bars: 2\nOperator Name: \n').join(' '),
  ).toBe('--time 7:15 --dataNetwork lte --cellularMode active --cellularBars 2');
});

describeWith({ corpus }, 'real simctl listings', () => {
  const folder = join(corpus ?? '', 'simctl');
  it.each(readdirSync(folder).filter((file) => file.startsWith('xcode')))('%s', (file) => {
    const json = readFileSync(join(folder, file), 'utf8');
    const usable = Object.entries<{ udid: string }[]>(JSON.parse(json).devices)
      .flatMap(([runtime, devices]) => (runtime.includes('iOS') ? devices : []))
      .filter((device) => !/unavailable|"isAvailable":false/.test(JSON.stringify(device)));
    expect(usable).not.toHaveLength(0);
    expect(parseSimulators(json).map(({ udid }) => udid)).toEqual(usable.map(({ udid }) => udid));
  });
});
