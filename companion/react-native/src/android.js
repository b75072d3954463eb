/** @import { Bars } from './types' */
const { edgeToEdgeStyler } = require('./libraries/edge-to-edge');
const { expoStyler } = require('./libraries/expo-navigation-bar');
const { navigationBarStyler } = require('./libraries/navigation-bar');
const { statusBarStyler } = require('./status-bar');

const NO_LIBRARY =
  'React Native has no API for the navigation bar. Add expo-navigation-bar or @zoontek/react-native-navigation-bar.';

/** @type {(apiLevel: number) => Bars} */
function androidBars(apiLevel) {
  // An app with this library styles both bars through it, and so does expo-status-bar in Expo SDK 53.
  const both = edgeToEdgeStyler();
  const navigation = both ?? navigationBarStyler() ?? expoStyler();
  const stylers = both ? [both] : [statusBarStyler(), navigation];
  /** @type {Record<string, number>} */
  const firstLevels = { statusIcons: 23, navigationIcons: both ? 27 : 26 };
  return {
    show: (style) => stylers.forEach((styler) => styler?.(style)),
    prepare: () => Promise.resolve(),
    obstacleTo(field) {
      if (field.startsWith('navigation') && !navigation) return NO_LIBRARY;
      const first = firstLevels[field] ?? 0;
      return apiLevel < first
        ? `Android has this from API ${first}, and the device runs API ${apiLevel}.`
        : undefined;
    },
  };
}

module.exports = { androidBars };
