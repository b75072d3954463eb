/** @import { Styler } from '../types' */
/** @typedef {Record<string, ((value: unknown) => Promise<void>) | undefined>} NativeModule */
const { usualShade } = require('./shared');

/**
 * Expo keeps its stack to itself, so stand between it and the native setter, and note what the app asks for.
 * @param {NativeModule} native
 * @param {string} name
 * @param {() => unknown} usual
 * @returns {(value: unknown) => void} Undefined gives the app's own value back.
 */
function override(native, name, usual) {
  const set = native[name]?.bind(native);
  if (!set) return () => undefined;
  /** @type {unknown} */
  let own;
  let holding = false;
  Reflect.set(native, name, (/** @type {unknown} */ value) => {
    own = value;
    return holding ? Promise.resolve() : set(value);
  });
  return (value) => {
    // It rejects when there is no activity, and then there is no bar either.
    if (holding || value !== undefined) set(value ?? own ?? usual()).catch(() => undefined);
    holding = value !== undefined;
  };
}

/** @returns {Styler | null} */
function expoStyler() {
  /** @type {NativeModule | undefined} */
  const native = Reflect.get(globalThis, 'expo')?.modules?.ExpoNavigationBar;
  if (!native) return null;
  // The setters were renamed in SDK 56.
  const shade = override(native, native.setStyle ? 'setStyle' : 'setButtonStyleAsync', usualShade);
  /** @param {boolean} visible */
  const encode = (visible) => (native.setHidden ? !visible : visible ? 'visible' : 'hidden');
  const visibility = override(native, native.setHidden ? 'setHidden' : 'setVisibilityAsync', () =>
    encode(true),
  );
  return ({ navigationIcons, navigationVisible }) => {
    shade(navigationIcons);
    visibility(navigationVisible === undefined ? undefined : encode(navigationVisible));
  };
}

module.exports = { expoStyler };
