import { execFileSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '#test/support/programs';

/** Through Node, because npm's own command is a batch file on Windows. */
export const npm = (cwd: string, ...args: string[]) =>
  execFileSync(process.execPath, [process.env.npm_execpath, ...args], { cwd, encoding: 'utf8' });

export function packInto(folder: string): string {
  npm(ROOT, 'pack', '--silent', '--pack-destination', folder);
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.tgz')),
  );
}

/** Makes the folder a project that depends on Edgewise, and gives the path of its CLI. */
export function installInto(folder: string, source: string, ...flags: string[]): string {
  writeFileSync(join(folder, 'package.json'), '{}');
  npm(folder, 'install', '--prefer-offline', '--no-audit', '--no-fund', ...flags, source);
  return join(folder, 'node_modules', 'edgewise', 'dist', 'cli', 'edgewise.js');
}
