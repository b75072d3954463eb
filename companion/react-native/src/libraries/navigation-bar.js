/** @import { BarStyle, Styler } from '../types' */
const { TurboModuleRegistry } = require('react-native');
const { keepOnTop, usualShade } = require('./shared');

/** Metro lets a `require` in a `try` be missing. It is the file's last, as older Metros lose count after one. */
function load() {
  try {
    if (!TurboModuleRegistry.get('RNNavigationBar')) return null;
    return require('@zoontek/react-native-navigation-bar').NavigationBar;
  } catch {
    return null;
  }
}

/** @returns {Styler | null} */
function navigationBarStyler() {
  const NavigationBar = load();
  if (!NavigationBar) return null;
  /** @type {{ style: BarStyle, release(): void } | null} */
  let held = null;
  return (style) => {
    // The library takes whatever it last showed as its default. An entry of the app's is applied after this.
    if (held?.style.navigationIcons) NavigationBar.setBarStyle(`${usualShade()}-content`);
    if (held?.style.navigationVisible === false) NavigationBar.setHidden(false);
    held?.release();
    held = null;
    const { navigationIcons, navigationVisible } = style;
    if (navigationIcons === undefined && navigationVisible === undefined) return;
    const release = keepOnTop(NavigationBar, {
      ...(navigationIcons && { barStyle: `${navigationIcons}-content` }),
      ...(navigationVisible !== undefined && { hidden: !navigationVisible }),
    });
    held = { style, release };
  };
}

module.exports = { navigationBarStyler };
