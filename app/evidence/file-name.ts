import type { Theme } from '../model/terms';

type Axis = 'theme' | 'rotation' | 'navigation';

const THEME_WORDS: Record<string, Theme> = { light: 'light', day: 'light', dark: 'dark', night: 'dark' };
const AXIS_WORDS = {
  rotation: ['portrait', 'landscape', '0°', '90°', '180°', '270°'],
  navigation: ['gesture', 'gestures', 'gestural', 'buttons', '3button', 'threebutton'],
};
/** `HomeDark` ends in a theme, but in `AutoDark-1` that is only the app's name. */
const LAST_HUMP = /(\p{Ll})(Light|Dark|Day|Night|Portrait|Landscape)$/u;
const IMAGE_ENDING = /\.(png|jpe?g|webp|tiff?|avif|gif|hei[cf]|apng|mp4|mov|webm)$/i;

/** The words of a name or path, whatever its separators, case and ending. */
export function wordsOf(name: string): string[] {
  return name
    .normalize('NFC')
    .replace(IMAGE_ENDING, '')
    .replace(LAST_HUMP, '$1 $2')
    .toLowerCase()
    .split(/[\s_\-.·/\\()[\],@]+/u)
    .filter(Boolean);
}

const themeOfWord = (word: string) => (Object.hasOwn(THEME_WORDS, word) ? THEME_WORDS[word] : undefined);

/** Where a name gives its place on an axis. The last such word counts: `night-mode-dark` is `night-mode`. */
function indexOnAxis(words: readonly string[], axis: Axis): number {
  if (axis !== 'theme') return words.findLastIndex((word) => AXIS_WORDS[axis].includes(word));
  // `day` and `night` are often just words, as in `dark/day-view.png`, so `light` and `dark` go first.
  const plain = words.findLastIndex((word) => word === 'light' || word === 'dark');
  return plain >= 0 ? plain : words.findLastIndex((word) => themeOfWord(word) !== undefined);
}

/** The theme that a file's name or folder claims, as in `home-dark.png` or `dark/home.png`. */
export function themeFromName(name: string): Theme | null {
  const words = wordsOf(name);
  return themeOfWord(words[indexOnAxis(words, 'theme')] ?? '') ?? null;
}

/** What a name has in common with its counterparts on an axis, and the word that sets it apart. */
export function splitOnAxis(name: string, axis: Axis): { stem: string; place: string | null } {
  const words = wordsOf(name);
  const index = indexOnAxis(words, axis);
  const word = words[index] ?? null;
  return {
    stem: words.filter((word, at) => at !== index && !(axis === 'theme' && word === words[index])).join(' '),
    place: word && (themeOfWord(word) ?? word),
  };
}

/** What a name has in common with all its variants. A name that is nothing but a variant's words has an empty stem. */
export function stemOf(name: string): string {
  const withoutThemeOrRotation = splitOnAxis(splitOnAxis(name, 'theme').stem, 'rotation').stem;
  // `buttons.png` is a screen of buttons, and `home-buttons.png` a variant of `home`.
  const file = wordsOf(name.split(/[\\/]/).at(-1) ?? '');
  return indexOnAxis(file, 'navigation') > 0
    ? splitOnAxis(withoutThemeOrRotation, 'navigation').stem
    : withoutThemeOrRotation;
}

/** The last part of a name without its ending and its variant's words, in the user's own spelling. */
export function labelOf(name: string): string {
  const file = (name.split(/[\\/]/).findLast((part) => stemOf(part) !== '') ?? name).replace(
    IMAGE_ENDING,
    '',
  );
  const kept = new Set(stemOf(file).split(' '));
  const parts = file.replace(LAST_HUMP, '$1 $2').split(/([\s_\-.·]+)/u);
  const isKept = (word = '') => wordsOf(word).every((each) => kept.has(each));
  const label = parts.filter((_, at) => isKept(parts[at + (at % 2)])).join('');
  return label.replace(/^[\s_\-.·]+/u, '') || file;
}
