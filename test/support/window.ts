import axe from 'axe-core';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ElectronApplication, Locator, Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { scratchFolder } from './folders';
import { findTool } from './needs';
import {
  electronBinary,
  launchChromium,
  launchElectron,
  startDisplay,
  startServe,
  WITHOUT_ADB,
} from './programs';

const chromiumPath = process.env.CHROME_PATH ?? findTool('chromium', 'chromium-browser', 'google-chrome');

export const ADB_NEEDS = { adb: findTool('adb'), sh: process.platform !== 'win32' };
export const HOST_NEEDS = {
  electron: { electron: electronBinary(), Xvfb: process.platform !== 'linux' || findTool('Xvfb') },
  browser: { chromium: chromiumPath },
};
export type Host = keyof typeof HOST_NEEDS;
export const HOSTS = Object.keys(HOST_NEEDS) as Host[];

interface Options {
  variables?: Record<string, string>;
  home?: string;
  size?: { width: number; height: number };
}

async function openElectron(
  variables: Record<string, string>,
  { width, height }: { width: number; height: number },
) {
  const display = await startDisplay();
  const app = await launchElectron({ ...variables, ...display.variables });
  const page = await app.firstWindow();
  await app.evaluate(
    ({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0].setContentSize(...size),
    [width, height],
  );
  // Native dialogs cannot be driven, so they are told what the user chooses.
  const choose = (path: string) =>
    app.evaluate(({ dialog }, chosen) => {
      dialog.showSaveDialog = async () => ({ canceled: false, filePath: chosen });
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [chosen] });
    }, path);
  return {
    page,
    app: app as ElectronApplication | undefined,
    variables: { ...variables, ...display.variables },
    choose,
    async save(path: string, start: () => Promise<unknown>) {
      await choose(path);
      await start();
      await page.getByText(`Saved ${path}`).waitFor();
    },
    async open(path: string) {
      await choose(path);
      await page.keyboard.press('ControlOrMeta+o');
    },
    async close() {
      await app.close().catch(() => undefined);
      display.stop();
    },
  };
}

async function openBrowser(variables: Record<string, string>, viewport: { width: number; height: number }) {
  const [server, browser] = await Promise.all([startServe(variables), launchChromium(chromiumPath)]);
  const page = await browser.newPage({ viewport, permissions: ['clipboard-read', 'clipboard-write'] });
  // Listening from the start, as the first shortcut could otherwise come before the interception.
  page.on('filechooser', () => undefined);
  await page.goto(server.url);
  return {
    page,
    app: undefined,
    variables,
    choose: async () => undefined,
    async save(path: string, start: () => Promise<unknown>) {
      const [download] = await Promise.all([page.waitForEvent('download'), start()]);
      await download.saveAs(path);
    },
    async open(path: string) {
      const [chooser] = await Promise.all([
        page.waitForEvent('filechooser'),
        page.keyboard.press('ControlOrMeta+o'),
      ]);
      await chooser.setFiles(path);
    },
    async close() {
      await browser.close();
      await server.stop();
    },
  };
}

/** The real window, in Electron or served to Chromium. The test fails if the page throws or breaks its policy. */
export async function openWindow(host: Host, options: Options = {}) {
  const { home = scratchFolder(), size = { width: 1360, height: 860 } } = options;
  const variables = { ...WITHOUT_ADB, ...options.variables, EDGEWISE_HOME: home };
  const window = await (host === 'electron' ? openElectron : openBrowser)(variables, size);
  const { page } = window;
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on(
    'console',
    (message) => message.text().includes('Content Security Policy') && problems.push(message.text()),
  );
  onTestFinished(async () => {
    await window.close();
    expect(problems).toEqual([]);
  });
  await page.getByRole('button', { name: /^Demo phone/ }).waitFor();

  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
  const region = (name: string | RegExp) => page.getByRole('region', { name, exact: true });
  const verdict = (bar = 'Status bar') => region(bar).locator('[data-verdict]');
  return {
    ...window,
    home,
    button,
    region,
    verdict,
    tab: (name: string) => page.getByRole('tab', { name: new RegExp(`^${name}`) }),
    screens: page.getByRole('listbox', { name: 'Screens' }).getByRole('option'),
    problem: (name: RegExp) => page.getByRole('article', { name }),
    shows: (text: string | RegExp) => page.getByText(text).first().waitFor(),
    async watchDemo() {
      await button('Try the demo phone').click();
      await verdict().waitFor();
    },
  };
}

export const expectText = (locator: Locator, text: RegExp) =>
  expect.poll(() => locator.textContent()).toMatch(text);

/** The point on the page of a point on the device's screen, given from 0 to 1. */
export async function onScreen(page: Page, x: number, y: number): Promise<[number, number]> {
  const box = (await page.locator('.picture').first().boundingBox())!;
  return [box.x + box.width * x, box.y + box.height * y];
}

export async function dropFiles(page: Page, folder: string, names: string[], how: 'drop' | 'paste' = 'drop') {
  const files = names.map((name) => ({ name, base64: readFileSync(join(folder, name)).toString('base64') }));
  await page.evaluate(
    ([given, type]) => {
      const data = new DataTransfer();
      for (const { name, base64 } of given)
        data.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
      dispatchEvent(
        type === 'drop'
          ? new DragEvent(type, { dataTransfer: data })
          : new ClipboardEvent(type, { clipboardData: data }),
      );
    },
    [files, how] as const,
  );
}

async function accessibilityProblems(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ iframes: false, preload: false }));
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}

/** Fails on whatever axe finds or spills sideways. With EDGEWISE_SCREENSHOTS set, it saves a picture there too. */
export async function expectTidy(page: Page, where: string): Promise<void> {
  const folder = process.env.EDGEWISE_SCREENSHOTS;
  if (folder) {
    // For the pictures in the page to load. Nothing is asserted of them.
    await page.waitForTimeout(2500);
    await page.screenshot({ path: join(folder, `${where}.png`) });
  }
  expect(await accessibilityProblems(page), where).toEqual([]);
  const spilled = await page.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll('.top-bar, .toolbar, .page, .inspector')]
      .filter((each) => each.scrollWidth > each.clientWidth + 1)
      .map((each) => each.className),
  );
  expect(spilled, where).toEqual([]);
}
