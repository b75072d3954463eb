import type { Theme } from '../model/terms';

export type Axis = 'theme' | 'rotation';

const THEME_WORDS: Record<string, Theme> = { light: 'light', day: 'light', dark: 'dark', night: 'dark' };
const ROTATION_WORDS = ['portrait', 'landscape', '0°', '90°', '180°', '270°'];
/** `HomeDark` ends in a theme, but in `AutoDark-1` that is only the app's name. */
const LAST_HUMP = /(\p{Ll})(Light|Dark|Day|Night|Portrait|Landscape)$/u;
const IMAGE_ENDING = /\.(png|jpe?g|webp|tiff?|avif|gif)$/i;

/** The words of a name or path, whatever its separators, case and ending. */
function wordsOf(name: string): string[] {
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
  if (axis === 'rotation') return words.findLastIndex((word) => ROTATION_WORDS.includes(word));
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
function splitOnAxis(name: string, axis: Axis): { stem: string; place: string | null } {
  const words = wordsOf(name);
  const index = indexOnAxis(words, axis);
  const word = words[index] ?? null;
  return {
    stem: words.filter((word, at) => at !== index && !(axis === 'theme' && word === words[index])).join(' '),
    place: word && (themeOfWord(word) ?? word),
  };
}

const FIRST_PLACES = ['light', 'portrait', '0°'];

/** Pairs whose names differ only in theme, or only in rotation. Light and upright come first in each. */
export function pairByName<T extends { readonly name: string }>(items: readonly T[], axis: Axis): [T, T][] {
  const groups = new Map<string, { item: T; place: string }[]>();
  for (const item of items) {
    const { stem, place } = splitOnAxis(item.name, axis);
    if (place) groups.set(stem, [...(groups.get(stem) ?? []), { item, place }]);
  }
  return [...groups.values()].flatMap((group) => {
    const base = group.find(({ place }) => FIRST_PLACES.includes(place)) ?? group[0];
    if (!base) return [];
    return group.filter(({ place }) => place !== base.place).map(({ item }): [T, T] => [base.item, item]);
  });
}

/**
 * Pairs the files of two folders, given relative to each: by the same name where there is one, else by a name
 * that differs only in theme or rotation. Returns indices.
 */
export function pairAcross(first: readonly string[], second: readonly string[]): [number, number][] {
  const keys: ((name: string) => string)[] = [
    (name) => name,
    (name) => wordsOf(name).join(' '),
    (name) => splitOnAxis(name, 'theme').stem,
    (name) => splitOnAxis(name, 'rotation').stem,
  ];
  const partners = new Map<number, number>();
  const free = new Set(second.keys());
  for (const keyOf of keys) {
    const candidates = new Map([...free].reverse().map((index) => [keyOf(second[index] ?? ''), index]));
    first.forEach((name, index) => {
      const partner = partners.has(index) ? undefined : candidates.get(keyOf(name));
      if (partner !== undefined && free.delete(partner)) partners.set(index, partner);
    });
  }
  return [...partners].sort(([a], [b]) => a - b);
}

/** `name`, or `name (2)` and so on if it is taken. Reports refer to captures by name. */
export function uniqueName(name: string, taken: ReadonlySet<string>): string {
  let candidate = name;
  for (let copy = 2; taken.has(candidate); copy++) candidate = `${name} (${copy})`;
  return candidate;
}
