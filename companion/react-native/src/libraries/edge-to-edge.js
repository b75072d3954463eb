/** @import { BarStyle, Styler } from '../types' */
const { TurboModuleRegistry } = require('react-native');
const { keepOnTop } = require('./shared');

/** Metro lets a `require` in a `try` be missing. It is the file's last, as older Metros lose count after one. */
function load() {
  try {
    return TurboModuleRegistry.get('RNEdgeToEdge') ? require('react-native-edge-to-edge').SystemBars : null;
  } catch {
    return null;
  }
}

/** @param {boolean | undefined} visible */
const hiddenIf = (visible) => (visible === undefined ? undefined : !visible);

/** @returns {Styler | null} */
function edgeToEdgeStyler() {
  const SystemBars = load();
  if (!SystemBars) return null;
  /** @type {{ style: BarStyle, release(): void } | null} */
  let held = null;
  return (style) => {
    // The library leaves a bar hidden when no entry speaks of it. An entry of the app's is applied after this.
    if (held?.style.statusVisible === false) SystemBars.setHidden({ statusBar: false });
    if (held?.style.navigationVisible === false) SystemBars.setHidden({ navigationBar: false });
    held?.release();
    held = null;
    if (Object.keys(style).length === 0) return;
    const release = keepOnTop(SystemBars, {
      style: { statusBar: style.statusIcons, navigationBar: style.navigationIcons },
      hidden: { statusBar: hiddenIf(style.statusVisible), navigationBar: hiddenIf(style.navigationVisible) },
    });
    held = { style, release };
  };
}

module.exports = { edgeToEdgeStyler };
