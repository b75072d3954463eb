import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, it } from 'vitest';

export function findTool(...names: string[]): string | undefined {
  const endings = process.platform === 'win32' ? ['.exe', '.cmd'] : [''];
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => folders.flatMap((folder) => endings.map((ending) => join(folder, name + ending))))
    .find(existsSync);
}

/** The shared corpus of real screenshots and dumps, which is not part of the project. */
export const corpus = process.env.EDGEWISE_CORPUS;

/** What to put before a command to run it with Swift 6 and Wine at hand. `.ci/run` sets it to `.ci/debian-13`. */
export const inDebian13 = process.env.EDGEWISE_DEBIAN_13 ? [process.env.EDGEWISE_DEBIAN_13] : undefined;

/**
 * A suite that needs things this machine may lack, given as `{ name: truthy when present }`.
 * Without them it says so and skips. Under CI it fails instead, unless the job lists what it
 * knowingly lacks in EDGEWISE_WITHOUT.
 */
export function describeWith(needs: Record<string, unknown>, title: string, suite: () => void): void {
  const missing = Object.keys(needs).filter((name) => !needs[name]);
  if (missing.length === 0) {
    describe(title, suite);
    return;
  }
  const excused = (process.env.EDGEWISE_WITHOUT ?? '').split(',');
  const reason = `needs ${missing.join(', ')}`;
  it(title, ({ skip }) => {
    if (process.env.CI && !missing.some((name) => excused.includes(name)))
      throw new Error(`"${title}" ${reason}`);
    process.stderr.write(`Skipped "${title}": ${reason}\n`);
    skip(reason);
  });
}
