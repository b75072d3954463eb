import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Writes files into a fresh folder inside this package, where its node_modules can be found. */
export function writeScratch(
  name: string,
  files: Record<string, string>,
): { folder: string; paths: string[] } {
  const folder = join(import.meta.dirname, '.cache', name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const paths = Object.entries(files).map(([file, content]) => {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), content);
    return join(folder, file);
  });
  return { folder, paths };
}
