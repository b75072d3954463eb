import { splitOnAxis, wordsOf } from '../evidence/file-name';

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
