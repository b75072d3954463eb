import { beforeAll, describe, expect, it } from 'vitest';
import type { Wire } from '#main/companion/wire';
import { listen, SOON } from '#test/main/companion/peers';
import { freePort } from '#test/support/stand-in-phone/server';
import { fixtures } from '../fixtures';
import { startDesktop } from './desktop';
import { bundleApp, runApp } from './react-native-app';

let bundles: Awaited<ReturnType<typeof bundleApp>>;
beforeAll(async () => void (bundles = await bundleApp()));

describe.each(['android', 'ios'] as const)('on %s', (platform) => {
  async function connect() {
    const desktop = await startDesktop();
    const app = runApp(bundles[platform], platform, desktop.port);
    const shows = (style: string) => expect.poll(() => app.bar.styles.at(-1), SOON).toBe(style);
    return { desktop, app, shows, link: await desktop.nextLink() };
  }

  it('introduces the app, and leaves its bar alone until asked', async () => {
    const { app, link } = await connect();
    expect(link.hello).toMatchObject({
      framework: 'react-native',
      platform,
      app: { id: 'com.example.shop' },
    });
    await link.reset();
    expect(app.dialled).toEqual(['ws://127.0.0.1:8347']);
    expect(app.bar.styles).toEqual([]);
  });

  it('replaces one style with the next', async () => {
    const { app, link, shows } = await connect();
    app.mount({ barStyle: 'light-content' });
    const state = await link.apply(fixtures.fullStyle);
    expect(state.style).toEqual({ statusIcons: 'dark', statusVisible: true });
    await shows('dark-content');
    await link.apply({ statusVisible: false });
    await shows('light-content');
    expect(app.bar.hidden).toBe(true);
  });

  it("beats a StatusBar mounted later without a flicker, and gives that one's style back", async () => {
    const { app, link, shows } = await connect();
    await link.apply({ statusIcons: 'dark' });
    app.mount({ barStyle: 'light-content', hidden: true });
    await expect.poll(() => app.bar.hidden, SOON).toBe(true);
    expect(new Set(app.bar.styles)).toEqual(new Set(['dark-content']));
    link.close();
    await shows('light-content');
  });
});

it.each([
  [true, 'applied'],
  [false, 'unsupported'],
])('on iOS 27, where StatusBar working is %s, answers %s', async (obeys, status) => {
  const desktop = await startDesktop();
  const app = runApp(bundles.ios, 'ios', desktop.port, { version: '27.0', obeys });
  const state = await (await desktop.nextLink()).apply({ statusIcons: 'dark' });
  expect(state.fields?.statusIcons?.status).toBe(status);
  expect(state.capabilities?.statusIcons?.reason ?? '').toMatch(obeys ? /^$/ : /Info\.plist/);
  await expect.poll(() => app.bar.styles.at(-1), SOON).toBe(obeys ? 'dark-content' : 'default');
  await expect.poll(() => app.bar.hidden, SOON).toBe(false);
});

describe('the navigation bar', () => {
  it.each(['RNEdgeToEdge', 'RNNavigationBar', 'ExpoNavigationBar'] as const)(
    "is styled through %s, over the app's own shade, which comes back",
    async (library) => {
      const desktop = await startDesktop();
      const app = runApp(bundles.withLibraries, 'android', desktop.port, { library });
      const shows = (buttons: object) => expect.poll(() => app.buttons, SOON).toMatchObject(buttons);
      const link = await desktop.nextLink();
      app.askForButtons('dark');
      await shows({ shade: 'dark' });
      const style = { statusIcons: 'dark', navigationIcons: 'dark', navigationVisible: false } as const;
      expect((await link.apply(style)).style).toEqual(style);
      app.askForButtons('light');
      await new Promise((resolve) => setImmediate(resolve));
      await shows({ shade: 'dark', hidden: true });
      expect(app.bar.styles.at(-1)).toBe('dark-content');
      await link.reset();
      await shows({ shade: 'light', hidden: false });
    },
  );

  it('is left alone, with the reason, by an app with no library for it or on an old Android', async () => {
    const desktop = await startDesktop();
    runApp(bundles.android, 'android', desktop.port, { version: 22, library: 'RNEdgeToEdge' });
    const { capabilities } = (await desktop.nextLink()).hello;
    expect(capabilities.navigationIcons?.reason).toContain('Add expo-navigation-bar');
    expect(capabilities.statusIcons?.reason).toContain('API 23');
  });
});

it('waits quietly for Edgewise, and comes back when it restarts', async () => {
  const port = await freePort();
  const app = runApp(bundles.ios, 'ios', port);
  await expect.poll(() => app.dialled.length, SOON).toBe(2);
  const first = await startDesktop(port);
  await (await first.nextLink()).apply({ statusIcons: 'dark' });
  await first.close();
  await (await (await startDesktop(port)).nextLink()).reset();
  expect(app.bar.styles).toEqual(['dark-content', 'default']);
  expect(app.logged).toEqual([]);
});

it('hangs up on a listener that never answers, and dials again', async () => {
  const heard: string[] = [];
  const hear = (wire: Wire) =>
    wire.listen({
      onMessage: (text) => heard.push(JSON.parse(text).type),
      onClose: () => heard.push('closed'),
    });
  runApp(bundles.android, 'android', (await listen(hear)).port);
  await expect.poll(() => heard, SOON).toEqual(['hello', 'error', 'closed', 'hello']);
});

it('is not in a release bundle', async () => {
  expect(bundles.android).toContain(':8347');
  expect(bundles.release).not.toContain(':8347');
  expect(runApp(bundles.release, 'android', await freePort()).dialled).toEqual([]);
});
