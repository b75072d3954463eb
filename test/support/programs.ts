import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { _electron, chromium, type Page } from 'playwright-core';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist', 'cli', 'edgewise.js');

/** An address that is no address, which keeps a run away from the developer's own adb server and phones. */
export const WITHOUT_ADB = {
  ADB_SERVER_SOCKET: 'none',
  ANDROID_SERIAL: '',
  EDGEWISE_PYMOBILEDEVICE3: 'none',
};

/** The Electron binary, if it is here already. Asking the electron package would start a download. */
export function electronBinary(): string | undefined {
  const folder = join(ROOT, 'node_modules', 'electron');
  const named = existsSync(join(folder, 'path.txt')) && readFileSync(join(folder, 'path.txt'), 'utf8');
  const path = join(process.env.ELECTRON_OVERRIDE_DIST_PATH ?? join(folder, 'dist'), named || 'electron');
  return existsSync(path) ? path : undefined;
}

/** A screen of its own on Linux, so that no window opens on the developer's. */
export async function startDisplay() {
  if (process.platform !== 'linux') return { variables: {}, stop() {} };
  const xvfb = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1920x1200x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(createInterface({ input: xvfb.stdout }), 'line');
  return { variables: { DISPLAY: `:${number}` }, stop: () => void xvfb.kill() };
}

export function launchElectron(
  variables: Record<string, string>,
  args = [ROOT],
  executablePath = electronBinary(),
) {
  return _electron.launch({
    executablePath,
    args: [...args, '--no-sandbox', '--disable-gpu'],
    env: { ...process.env, ...variables } as Record<string, string>,
    colorScheme: 'light',
  });
}

export function launchChromium(executablePath: string | undefined) {
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}

/** Starts the built CLI. `done` gives what it printed and its exit code. */
export function startCli(
  args: string[],
  variables: Record<string, string>,
  options: { cwd?: string; cli?: string } = {},
) {
  const child = spawn(process.execPath, [options.cli ?? CLI, ...args], {
    env: { ...process.env, ...variables },
    cwd: options.cwd,
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const done = once(child, 'close').then(([code]) => ({ code, ...output }));
  return { child, output, done };
}

export async function startServe(variables: Record<string, string>, cli = CLI) {
  const { child, done, output } = startCli(['serve'], variables, { cli });
  const failed = done.then(() => Promise.reject(new Error(output.stderr)));
  const [url] = await Promise.race([once(createInterface({ input: child.stdout }), 'line'), failed]);
  return {
    url: url as string,
    stop() {
      child.kill();
      return done;
    },
  };
}

/** How many frames of the mirror the browser has put on screen. It answers at the next one. */
export function framesPresented(page: Page): Promise<number> {
  return page
    .locator('.mirror')
    .evaluate(
      (video: HTMLVideoElement) =>
        new Promise((resolve) =>
          video.requestVideoFrameCallback((_, { presentedFrames }) => resolve(presentedFrames)),
        ),
    );
}
