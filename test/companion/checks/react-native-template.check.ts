import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { carryOut } from '#main/companion/install/carry-out';
import { planAdding } from '#main/companion/install/plan';

const PACKAGES = resolve('companion/react-native/node_modules');
/** Below those packages, so that it finds them with no install of its own. */
const APP = resolve('companion/react-native/.cache/template');

function run(script: string, ...args: string[]): string {
  const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...args], {
    cwd: APP,
    encoding: 'utf8',
    env: { ...process.env, NODE_ENV: undefined },
  });
  expect(status, stdout + stderr).toBe(0);
  return stdout + stderr;
}

beforeAll(async () => {
  rmSync(APP, { recursive: true, force: true });
  cpSync(join(PACKAGES, '@react-native-community/template/template'), APP, { recursive: true });
  await carryOut(planAdding(APP));
  // As with Expo, where it is imported by a file that the app's tests and compiler read.
  const app = join(APP, 'App.tsx');
  writeFileSync(app, `import './edgewise-companion';\n${readFileSync(app, 'utf8')}`);
});

it("passes the Jest test of React Native's own template", () => {
  expect(run(join(PACKAGES, 'jest/bin/jest.js'), '--runInBand', '--no-watchman')).toMatch(/Tests: +1 passed/);
});

it("passes the template's tsc", () => {
  const read = run(join(PACKAGES, 'typescript/bin/tsc'), '--listFiles');
  expect(read).toContain('edgewise-companion/index.d.ts');
});

it("is in Metro's development bundle of the template, and not in its release bundle", () => {
  const bundle = (dev: boolean) => {
    const script = `
      const metro = require('metro');
      const config = { ...require('./metro.config.js'), watchFolders: [process.cwd(), ${JSON.stringify(PACKAGES)}] };
      config.resolver.useWatchman = false;
      metro.runBuild(config, { entry: 'index.js', platform: 'android', dev: ${dev}, minify: false, out: 'bundle.js' });`;
    run('-e', script);
    const code = readFileSync(join(APP, 'bundle.js'), 'utf8');
    return { app: code.includes('NewAppScreen'), companion: code.includes(':8347') };
  };
  expect(bundle(true)).toEqual({ app: true, companion: true });
  expect(bundle(false)).toEqual({ app: true, companion: false });
});

it("edits the template's Gradle files", () => {
  expect(planAdding(APP, 'android').setup.edits).toEqual([
    { path: 'android/settings.gradle', lines: ["+ include ':edgewise-companion'"] },
    { path: 'android/app/build.gradle', lines: ["+     debugImplementation project(':edgewise-companion')"] },
  ]);
});
