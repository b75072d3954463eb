import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { runInNewContext } from 'node:vm';
import { onTestFinished } from 'vitest';
import { WebSocket } from 'ws';

const PACKAGE = resolve('companion/react-native');
const APP = join(PACKAGE, '.cache/app');
const require = createRequire(join(PACKAGE, 'package.json'));

/** React Native's real StatusBar, and the libraries' real JavaScript. Only what would be native code stands in. */
const FILES = {
  'package.json': JSON.stringify({ devDependencies: { 'edgewise-companion': 'file:../..' } }),
  '.npmrc': 'install-links=true\nlegacy-peer-deps=true\n',
  'babel.config.js': "module.exports = { presets: ['module:@react-native/babel-preset'] };",
  'index.js': "import 'edgewise-companion'; global.StatusBar = require('react-native').StatusBar;",
  'with-libraries.js': `
    import './index';
    global.askForButtons = {
      RNEdgeToEdge: (shade) =>
        require('react-native-edge-to-edge').SystemBars.pushStackEntry({ style: { navigationBar: shade } }),
      RNNavigationBar: (shade) =>
        require('@zoontek/react-native-navigation-bar').NavigationBar.pushStackEntry({ barStyle: shade + '-content' }),
      ExpoNavigationBar: (shade) => require('expo-navigation-bar').NavigationBar.setStyle(shade),
    };`,
  'react-native.js': `
    export { default as StatusBar } from '../../node_modules/react-native/Libraries/Components/StatusBar/StatusBar';
    export const Appearance = require('./appearance');
    export const { Platform, TurboModuleRegistry } = global.native;`,
  'platform.js': 'export default global.native.Platform;',
  'manager.js': 'export default global.native.manager;',
  'appearance.js': `
    export const addChangeListener = () => ({ remove() {} });
    export const getColorScheme = () => 'light';`,
  'expo.js': 'export const requireNativeModule = (name) => global.expo.modules[name];',
};
/** They are installed under other names, so that the other bundles do not find them. */
const LIBRARIES: Record<string, string> = {
  'react-native-edge-to-edge': 'optional-edge-to-edge',
  '@zoontek/react-native-navigation-bar': 'optional-navigation-bar',
};
const STAND_INS: [RegExp, string][] = [
  [/^react-native$/, 'react-native.js'],
  [/^expo$/, 'expo.js'],
  [/\/Platform$/, 'platform.js'],
  [/\/NativeStatusBarManager/, 'manager.js'],
  [/\/Appearance$/, 'appearance.js'],
];

/** Installs the companion from a clone, as the first release did, then has Metro bundle the app. */
export async function bundleApp() {
  rmSync(APP, { recursive: true, force: true });
  mkdirSync(APP, { recursive: true });
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(APP, name), text);
  execFileSync('npm', ['install', '--offline', '--no-audit', '--no-fund'], { cwd: APP });

  const metro = require('metro');
  const { getDefaultConfig, mergeConfig } = require('@react-native/metro-config');
  let aliases: Record<string, string> = {};
  const config = mergeConfig(getDefaultConfig(APP), {
    maxWorkers: 1,
    cacheStores: [],
    reporter: { update: () => undefined },
    watchFolders: [APP, join(PACKAGE, 'node_modules')],
    serializer: { getModulesRunBeforeMainModule: () => [], getPolyfills: () => [] },
    resolver: {
      useWatchman: false,
      resolveRequest(
        context: { resolveRequest(...args: unknown[]): unknown },
        name: string,
        platform: string,
      ) {
        const standIn = STAND_INS.find(([pattern]) => pattern.test(name))?.[1];
        return standIn
          ? { type: 'sourceFile', filePath: join(APP, standIn) }
          : context.resolveRequest(context, aliases[name] ?? name, platform);
      },
    },
  });
  const bundle = async (platform: string, dev: boolean, entry = 'index.js') => {
    aliases = entry === 'index.js' ? {} : LIBRARIES;
    const out = join(APP, 'bundle.js');
    await metro.runBuild(config, { entry: join(APP, entry), platform, dev, minify: !dev, out });
    return readFileSync(out, 'utf8');
  };
  return {
    android: await bundle('android', true),
    ios: await bundle('ios', true),
    withLibraries: await bundle('android', true, 'with-libraries.js'),
    release: await bundle('android', false),
  };
}

interface Phone {
  version?: number | string;
  /** Whether iOS acts on React Native's calls. */
  obeys?: boolean;
  /** The native module that the app has for the navigation bar. */
  library?: 'RNEdgeToEdge' | 'RNNavigationBar' | 'ExpoNavigationBar';
}

/** Runs a bundle. Whatever it dials, it reaches the test's own `port`, as it would through a tunnel. */
export function runApp(bundle: string, OS: 'android' | 'ios', port: number, phone: Phone = {}) {
  const { version = OS === 'android' ? 35 : '26.0', obeys = true, library } = phone;
  const buttons = { shade: '', hidden: false };
  const bar = { styles: [] as string[], hidden: false };
  const dialled: string[] = [];
  const sockets: WebSocket[] = [];
  const logged: unknown[] = [];
  const log = (line: unknown) => logged.push(line);
  let running = true;
  const scriptURL = 'http://localhost:8081/index.bundle?platform=ios&dev=true&app=com.example.shop&lazy=true';
  const manager = {
    getConstants: () => ({ HEIGHT: 24 }),
    getHeight: (answer: (bar: object) => void) => answer({ height: bar.hidden && obeys ? 0 : 54 }),
    setStyle: (style: string) => bar.styles.push(style),
    setHidden: (hidden: boolean) => (bar.hidden = hidden),
  };
  const navigation = {
    setStyle: async (style: string) => void (buttons.shade = style.replace('-content', '')),
    setHidden: async (hidden: boolean) => void (buttons.hidden = hidden),
  };
  const edgeToEdge = {
    setStatusBarStyle: manager.setStyle,
    setStatusBarHidden: manager.setHidden,
    setNavigationBarStyle: navigation.setStyle,
    setNavigationBarHidden: navigation.setHidden,
  };
  const modules = {
    SourceCode: { getConstants: () => ({ scriptURL }) },
    StatusBarManager: manager,
    ...(library && { [library]: library === 'RNEdgeToEdge' ? edgeToEdge : navigation }),
  };
  const get = (name: string) => modules[name];
  const context = {
    native: { Platform: { OS, Version: version }, TurboModuleRegistry: { get, getEnforcing: get }, manager },
    expo: { modules },
    WebSocket: function (url: string) {
      dialled.push(url);
      const { host } = new URL(url);
      sockets.push(new WebSocket(`ws://127.0.0.1:${port}`, { origin: `http://${host}`, headers: { host } }));
      return sockets.at(-1);
    },
    console: { log, info: log, warn: log, error: log },
    setTimeout: (work: () => void, ms: number) => setTimeout(() => running && work(), ms).unref(),
    setInterval: (work: () => void, ms: number) => setInterval(work, ms).unref(),
    clearTimeout,
    clearInterval,
    setImmediate,
    clearImmediate,
  } as Record<string, unknown>;
  runInNewContext(bundle, context);
  onTestFinished(() => {
    running = false;
    for (const socket of sockets) socket.terminate();
  });
  return {
    bar,
    buttons,
    askForButtons: (shade: string) => context.askForButtons[library](shade),
    dialled,
    logged,
    /** Mounts a `<StatusBar>`. */
    mount(props: object) {
      const StatusBar = context.StatusBar as new (props: object) => { componentDidMount(): void };
      new StatusBar(props).componentDidMount();
    },
  };
}
