/** @import { Bars, Styler } from './types' */
const { TurboModuleRegistry } = require('react-native');
const { statusBarStyler } = require('./status-bar');

const LOOKS = 20;
const LOOK_EVERY_MS = 50;
const IGNORED =
  'iOS 27 ignores StatusBar in this app. Set UIViewControllerBasedStatusBarAppearance to YES in Info.plist, which needs React Native 0.88 or later.';

/** @returns {Promise<number>} */
function barHeight() {
  /** @type {(import('react-native').TurboModule & { getHeight(answer: (bar: { height: number }) => void): void })} */
  const manager = TurboModuleRegistry.getEnforcing('StatusBarManager');
  return new Promise((resolve) => manager.getHeight(({ height }) => resolve(height)));
}

/**
 * It depends on Info.plist and on the SDK, and JavaScript can read neither. So hide the bar, and see if it goes.
 * @param {Styler} show
 * @returns {Promise<boolean | undefined>} Undefined while there is no bar to try it on.
 */
async function obeys(show) {
  if ((await barHeight()) === 0) return undefined;
  show({ statusVisible: false });
  for (let look = 0; look < LOOKS; look++) {
    await new Promise((resolve) => setTimeout(() => resolve(null), LOOK_EVERY_MS));
    if ((await barHeight()) === 0) return true;
  }
  return false;
}

/** @type {(version: number) => Bars} */
function iosBars(version) {
  const show = statusBarStyler();
  let works = version < 27 ? true : /** @type {boolean | undefined} */ (undefined);
  return {
    show,
    async prepare(fields) {
      const stylesBar = fields.includes('statusIcons') || fields.includes('statusVisible');
      if (works === undefined && stylesBar) works = await obeys(show);
    },
    obstacleTo(field) {
      if (field.startsWith('navigation')) return 'iOS styles the home indicator itself.';
      return works === false ? IGNORED : undefined;
    },
  };
}

module.exports = { iosBars };
