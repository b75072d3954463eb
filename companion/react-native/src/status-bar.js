/** @import { Styler } from './types' */
const { StatusBar } = require('react-native');

/**
 * Keeps an entry on top of the StatusBar stack until released.
 * @param {import('react-native').StatusBarProps} props
 */
function holdOnTop(props) {
  const push = StatusBar.pushStackEntry;
  let ours = push(props);
  // A <StatusBar> mounted later would win. The stack is sent at the end of the frame, so nothing flickers.
  StatusBar.pushStackEntry = (theirs) => {
    StatusBar.popStackEntry(ours);
    const entry = push(theirs);
    ours = push(props);
    return entry;
  };
  return () => {
    StatusBar.pushStackEntry = push;
    StatusBar.popStackEntry(ours);
  };
}

/**
 * It leaves the stack alone until there is a style, since any change makes React Native resend its defaults.
 * @returns {Styler}
 */
function statusBarStyler() {
  /** @type {(() => void) | undefined} */
  let release;
  return ({ statusIcons, statusVisible }) => {
    release?.();
    release = undefined;
    if (statusIcons === undefined && statusVisible === undefined) return;
    release = holdOnTop({
      ...(statusIcons && { barStyle: `${statusIcons}-content` }),
      ...(statusVisible !== undefined && { hidden: !statusVisible }),
    });
  };
}

module.exports = { statusBarStyler };
