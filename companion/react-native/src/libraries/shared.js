const { Appearance } = require('react-native');

const RAISE_EVERY_MS = 250;

/** No library can read the buttons' shade. This is what an edge-to-edge app shows until it sets one. */
const usualShade = () => (Appearance.getColorScheme() === 'dark' ? 'light' : 'dark');

/**
 * Keeps an entry on top of a library's stack until released. Components push to it where we cannot see, so ours is
 * raised again and again; the libraries send only what has changed.
 * @template Props, Entry
 * @param {{ pushStackEntry(props: Props): Entry, popStackEntry(entry: Entry): void }} stack
 * @param {Props} props
 */
function keepOnTop(stack, props) {
  let ours = stack.pushStackEntry(props);
  const timer = setInterval(() => {
    stack.popStackEntry(ours);
    ours = stack.pushStackEntry(props);
  }, RAISE_EVERY_MS);
  return () => {
    clearInterval(timer);
    stack.popStackEntry(ours);
  };
}

module.exports = { keepOnTop, usualShade };
