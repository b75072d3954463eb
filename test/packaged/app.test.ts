import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { filesIn, FLUTTER, writeProject } from '#test/companion/install/projects';
import { saveDemoPicture } from '#test/support/demo-pictures';
import { scratchFolder } from '#test/support/folders';
import { describeWith, findTool } from '#test/support/needs';
import { ROOT, startDisplay, WITHOUT_ADB } from '#test/support/programs';
import { ADB_NEEDS, expectText } from '#test/support/window';
import { withPhone } from '#test/support/with-phone';

/** An Electron to package with in place of the official download. */
const runtime = process.env.EDGEWISE_PACKAGER_RUNTIME;

function packageInto(output: string): string {
  const version = runtime && readFileSync(join(runtime, 'version'), 'utf8');
  const overrides = runtime ? [`-c.electronDist=${runtime}`, `-c.electronVersion=${version}`] : [];
  const builder = join(ROOT, 'node_modules', 'electron-builder', 'cli.js');
  execFileSync(process.execPath, [builder, '--dir', `-c.directories.output=${output}`, ...overrides], {
    cwd: ROOT,
    stdio: 'inherit',
  });
  return join(
    output,
    readdirSync(output).find((name) => name.endsWith('-unpacked')),
  );
}

async function launch(unpacked: string, files: string[], variables: Record<string, string>) {
  const display = await startDisplay();
  const env = { ...process.env, ...variables, ...display.variables, EDGEWISE_HOME: scratchFolder() };
  // The fuses also switch off the inspector that Playwright's Electron support needs, so it joins as to a browser.
  const flags = ['--no-sandbox', '--disable-gpu', '--remote-debugging-port=0'];
  const app = spawn(join(unpacked, 'edgewise-app'), [...files, ...flags], { env });
  const exited = once(app, 'exit');
  onTestFinished(async () => {
    app.kill();
    await exited;
    display.stop();
  });
  let stderr = '';
  app.stderr.on('data', (text) => (stderr += text));
  await expect.poll(() => stderr).toMatch(/ws:\S+\n/);
  const browser = await chromium.connectOverCDP(/ws:\S+/.exec(stderr)[0], { noDefaults: true });
  await expect.poll(() => browser.contexts()[0].pages().length).toBe(1);
  const xdotool = (...args: string[]) => spawnSync('xdotool', args, { env, encoding: 'utf8' }).stdout.trim();
  return { page: browser.contexts()[0].pages()[0], stderr: () => stderr, xdotool };
}

const NEEDS = { Linux: process.platform === 'linux', Xvfb: findTool('Xvfb'), xdotool: findTool('xdotool') };

describeWith({ ...NEEDS, ...ADB_NEEDS }, 'the packaged app', () => {
  let unpacked: string;
  beforeAll(() => {
    const output = mkdtempSync(join(tmpdir(), 'edgewise-release-'));
    unpacked = packageInto(output);
    return () => rmSync(output, { recursive: true });
  }, 900_000);

  it("measures a PNG with sharp's WebAssembly build alone, and cannot be run as Node", async () => {
    const builds = readdirSync(join(unpacked, 'resources', 'app.asar.unpacked', 'node_modules', '@img'));
    expect(builds.filter((name) => name.startsWith('sharp-'))).toEqual(['sharp-wasm32']);

    const picture = await saveDemoPicture(join(scratchFolder(), 'pale.png'));
    const { page, stderr } = await launch(unpacked, [picture], { ...WITHOUT_ADB, ELECTRON_RUN_AS_NODE: '1' });
    const verdict = page.getByRole('region', { name: 'Status bar' }).locator('[data-verdict]');
    await expectText(verdict, /1\.1:1 · Fails/);
    await page.getByRole('button', { name: /^Demo phone/ }).click();
    await page.getByRole('radio', { name: 'Dark theme' }).click();
    await expectText(verdict, /Passes/);
    await page.getByRole('tab', { name: 'Report' }).click();
    expect(await page.locator('iframe').getAttribute('srcdoc')).toContain('pale.png');
    expect(stderr()).not.toMatch(/GLib-GObject|SharpElectronLinux/);
  });

  it("adds a companion to the folder chosen in the system's own dialog", async () => {
    const { variables } = await withPhone({ lacks: ['screenrecord'] });
    const root = writeProject(FLUTTER);
    // GTK's dialog opens in the home folder.
    const { page, xdotool } = await launch(unpacked, [], { ...variables, HOME: root });
    await page.getByRole('tab', { name: 'Push a style' }).click();
    await page.getByRole('button', { name: 'Add companion…' }).click();
    const dialog = () => xdotool('search', '--onlyvisible', '--name', 'top folder');
    await expect.poll(dialog).not.toBe('');
    xdotool('windowfocus', '--sync', dialog(), 'key', 'alt+o');
    await page.getByRole('button', { name: 'Add', exact: true }).click();
    await expect.poll(() => filesIn(root)['lib/main.dart']).toContain('withEdgewise');
    expect(filesIn(root)['edgewise-companion/pubspec.yaml']).toContain('name: edgewise');
  });
});
