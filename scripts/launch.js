import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const DOWNLOAD_PATIENCE_MS = 300_000;

/** The electron package downloads its binary when first asked, and is noisy if it cannot, so it is asked apart. */
export function findElectron() {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    return { why: 'There is no display for the Electron window' };
  }
  const downloaded =
    process.env.ELECTRON_OVERRIDE_DIST_PATH ?? existsSync(join(root, 'node_modules', 'electron', 'dist'));
  if (!downloaded) console.log('Downloading Electron. This happens once, and can take a few minutes.');
  const options = { cwd: root, encoding: 'utf8', timeout: DOWNLOAD_PATIENCE_MS };
  const path = spawnSync(process.execPath, ['-p', 'require("electron")'], options)
    .stdout.trim()
    .split('\n')
    .at(-1);
  return path && existsSync(path) ? { path } : { why: 'The Electron binary could not be downloaded' };
}

export function startElectron(path, args) {
  // Chromium refuses to run as root with its sandbox on. An editor's terminal may set ELECTRON_RUN_AS_NODE.
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  return spawn(path, [root, ...flags, ...args], { stdio: 'inherit', env });
}

export function startInBrowser() {
  const cli = fileURLToPath(new URL('../dist/cli/edgewise.js', import.meta.url));
  const server = spawn(process.execPath, [cli, 'serve'], { stdio: ['inherit', 'pipe', 'inherit'] });
  createInterface({ input: server.stdout }).once('line', async (url) => {
    console.log(url);
    const { default: open } = await import('open');
    // With no browser to open, the address above still serves.
    (await open(url).catch(() => null))?.on('error', () => {});
  });
  return server;
}
