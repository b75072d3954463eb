import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '#test/support/programs';

const COMMIT = 'db6cc58';

/** Builds release 1.0 from this repository's history, against today's packages. Null in a clone that lacks it. */
export function buildFirstRelease(): string | null {
  const folder = join(ROOT, '.cache', 'first-release');
  if (existsSync(join(folder, 'dist', 'renderer'))) return folder;
  try {
    const input = execFileSync('git', ['archive', COMMIT], { cwd: ROOT, maxBuffer: 2 ** 28 });
    mkdirSync(folder, { recursive: true });
    execFileSync('tar', ['-x'], { cwd: folder, input });
  } catch {
    return null;
  }
  if (!existsSync(join(folder, 'node_modules')))
    symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  execFileSync(process.execPath, ['scripts/build.js'], { cwd: folder });
  return folder;
}
