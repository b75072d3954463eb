/** @typedef {(value: unknown) => boolean} Test */

/** @type {(value: unknown) => value is Record<string, unknown>} */
const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

/** @type {(value: unknown, pattern: RegExp) => boolean} */
const matches = (value, pattern) => typeof value === 'string' && pattern.test(value);
/** @type {Test} */
const isShade = (value) => value === 'light' || value === 'dark';
/** @type {Test} */
const isColor = (value) => matches(value, /^#[\da-f]{6}([\da-f]{2})?$/i);
/** @type {Test} */
const isSwitch = (value) => typeof value === 'boolean';
/** @type {Test} */
const isScrim = (value) =>
  isObject(value) &&
  matches(value.color, /^#[\da-f]{6}$/i) &&
  typeof value.alpha === 'number' &&
  value.alpha >= 0 &&
  value.alpha <= 1;

const NO_COLOR = 'React Native has no bar colours, which edge-to-edge ignores.';
const NO_CONTRAST = 'React Native chooses contrast enforcement when the app is built.';
const NO_SCRIM = 'In React Native a scrim is a view in your own layout. Paste the code to try it.';

/** @type {Map<string, { isValid: Test, obstacle?: string }>} */
const FIELDS = new Map([
  ['statusIcons', { isValid: isShade }],
  ['navigationIcons', { isValid: isShade }],
  ['statusColor', { isValid: isColor, obstacle: NO_COLOR }],
  ['navigationColor', { isValid: isColor, obstacle: NO_COLOR }],
  ['dividerColor', { isValid: isColor, obstacle: NO_COLOR }],
  ['statusContrastEnforced', { isValid: isSwitch, obstacle: NO_CONTRAST }],
  ['navigationContrastEnforced', { isValid: isSwitch, obstacle: NO_CONTRAST }],
  ['statusScrim', { isValid: isScrim, obstacle: NO_SCRIM }],
  ['navigationScrim', { isValid: isScrim, obstacle: NO_SCRIM }],
  ['edgeToEdge', { isValid: isSwitch, obstacle: 'React Native chooses edge-to-edge when the app is built.' }],
  ['statusVisible', { isValid: isSwitch }],
  ['navigationVisible', { isValid: isSwitch }],
]);

module.exports = { FIELDS, isObject };
