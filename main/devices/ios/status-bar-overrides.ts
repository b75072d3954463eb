/** Each field of `status_bar list`, its flag, and the words for the numbers that it prints. */
const FIELDS: readonly (readonly [RegExp, string, Record<string, string>?])[] = [
  [/^[ \t]*Time: (.+)/m, '--time'],
  [
    /DataNetworkType: (\w+)/,
    '--dataNetwork',
    {
      0: 'hide',
      1: 'wifi',
      6: '3g',
      7: '4g',
      8: 'lte',
      9: 'lte-a',
      10: 'lte+',
      11: '5g',
      12: '5g+',
      13: '5g-uwb',
      14: '5g-uc',
    },
  ],
  [/WiFi Mode: (\w+)/, '--wifiMode', { 1: 'searching', 2: 'failed', 3: 'active' }],
  [/WiFi Bars: (\d)/, '--wifiBars'],
  [/Cell Mode: (\w+)/, '--cellularMode', { 0: 'notSupported', 1: 'searching', 2: 'failed', 3: 'active' }],
  [/Cell Bars: (\d)/, '--cellularBars'],
  [/Operator Name: (.+)/, '--operatorName'],
  [/Battery State: (\w+)/, '--batteryState', { 0: 'discharging', 1: 'charging', 2: 'charged' }],
  [/Battery Level: (\d+)/, '--batteryLevel'],
];

/** The flags that would set again what `simctl status_bar list` shows, since `clear` drops the user's own too. */
export function parseOverrides(listing: string): string[] {
  return FIELDS.flatMap(([pattern, flag, words]) => {
    const printed = pattern.exec(listing)?.[1]?.trim();
    const value = words && printed && /^\d+$/.test(printed) ? words[printed] : printed;
    return value ? [flag, value] : [];
  });
}
