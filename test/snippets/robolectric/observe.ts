import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Snippet } from '#app/model/frameworks';
import type { Shade, Theme } from '#app/model/terms';
import { findTool } from '../../support/needs';
import { classPath, IMPORTS, JAVA_IMPORTS, javac, JVM_NEEDS, kotlinc, QUICK_JVM, run, TARGET } from '../jvm';
import { writeScratch } from '../scratch';

const FRAMEWORK = '/usr/share/android-framework-res/framework-res.apk';
export const ROBOLECTRIC_NEEDS = {
  ...JVM_NEEDS,
  aapt2: findTool('aapt2'),
  'android-framework-res': existsSync(FRAMEWORK),
};
export const API_LEVELS = [29, 30, 35];

/** Attributes of the app's theme, without `android:`. */
export type Items = Record<string, string | boolean>;

export interface Run {
  apiLevel: number;
  theme: Theme;
  items: Items;
  /** The app's own code in onCreate, in what Java and Kotlin have in common. */
  setUp: string;
  landscape: boolean;
  /** Pasted after the app's own code, or into its theme. */
  fix: Snippet | null;
}

export interface Seen {
  statusIcons: Shade;
  navigationIcons: Shade;
  systemScrim: boolean;
  /** The colours drawn at the window's edges. */
  top: string;
  bottom: string;
  left: string;
  /** How far the innermost content keeps from the edges, in dp. */
  clearTop: number;
  clearBottom: number;
}

/** As a reader would: each item goes into the theme that the comment above it names. */
function itemsFor(theme: Theme, xml: string): Items {
  const sections = xml
    .split(/(?=<!-- In )/)
    .filter((each) => !each.includes(`${theme === 'dark' ? 'light' : 'dark'} theme`));
  return Object.fromEntries(
    Array.from(sections.join().matchAll(/name="android:(\w+)">(.*?)</g), ([, name, value]) => [name, value]),
  );
}

function styleOf({ theme, items, fix }: Run, index: number): string {
  const all = { ...items, ...(fix?.language === 'xml' && itemsFor(theme, fix.code)) };
  const parent = `android:Theme.Material${theme === 'light' ? '.Light' : ''}.NoActionBar`;
  const lines = Object.entries(all).map(([name, value]) => `<item name="android:${name}">${value}</item>`);
  return `<style name="Run${index}" parent="${parent}">${lines.join('')}</style>`;
}

/** androidx keeps its listeners in view tags, under ids that an app's build would generate. */
function androidxIds(): string[] {
  const archive = readdirSync(join(TARGET, 'androidx')).find((name) => /^core-\d/.test(name))!;
  const list = execFileSync('unzip', ['-p', join(TARGET, 'androidx', archive), 'R.txt'], {
    encoding: 'utf8',
  });
  return Array.from(list.matchAll(/^int id (\w+)/gm), ([, name]) => `<item type="id" name="${name}"/>`);
}

function build(runs: Run[]): string {
  const isKotlin = ({ fix }: Run) => fix?.language === 'kotlin';
  const methods = (inKotlin: boolean) =>
    runs.flatMap((each, index) => {
      if (isKotlin(each) !== inKotlin) return [];
      const body = `${each.setUp}\n${each.fix && each.fix.language !== 'xml' ? each.fix.code : ''}`;
      return `${inKotlin ? 'fun' : 'void'} run${index}() {\n${body}\n}`;
    });
  const { folder } = writeScratch('robolectric', {
    'AndroidManifest.xml': `<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="dev.edgewise.fixes">
      <uses-sdk android:minSdkVersion="29" android:targetSdkVersion="35"/><application/></manifest>`,
    'res/values/values.xml': ['<resources>', ...androidxIds(), ...runs.map(styleOf), '</resources>'].join(
      '\n',
    ),
    'InJava.java': [
      'package fixes;',
      ...JAVA_IMPORTS,
      'public class InJava extends Screen {',
      ...methods(false),
      '}',
    ].join('\n'),
    'InKotlin.kt': [
      'package fixes',
      ...IMPORTS.map((path) => `import ${path}`),
      'class InKotlin : Screen() {',
      ...methods(true),
      '}',
    ].join('\n'),
    'com/android/tools/test_config.properties':
      'android_merged_manifest=AndroidManifest.xml\nandroid_resource_apk=app.apk\n',
    ...Object.fromEntries(
      API_LEVELS.map((level) => {
        const listed = runs.flatMap((each, index) => {
          // The system is in the other theme, so code that asks it, and not the app, comes out wrong.
          // Robolectric keeps the buttons at the bottom of a screen that is 600 dp long.
          const qualifiers = `${each.landscape ? 'w560dp-h320dp-land' : 'w360dp-h800dp-port'}-${each.theme === 'dark' ? 'notnight' : 'night'}-mdpi`;
          const activity = isKotlin(each) ? 'fixes.InKotlin' : 'fixes.InJava';
          return each.apiLevel === level
            ? { id: String(index), activity, method: `run${index}`, style: `Run${index}`, qualifiers }
            : [];
        });
        return [`runs-${level}.json`, JSON.stringify(listed)];
      }),
    ),
  });
  run(folder, 'aapt2', 'compile', '--dir', 'res', '-o', 'res.zip');
  run(
    folder,
    'aapt2',
    'link',
    'res.zip',
    '--manifest',
    'AndroidManifest.xml',
    '-I',
    FRAMEWORK,
    '--java',
    '.',
    '--custom-package',
    'androidx.core',
    '-o',
    'app.apk',
  );
  const harness = ['Screen.java', 'Observe.java'].map((name) => join(import.meta.dirname, name));
  javac(folder, ...harness, 'InJava.java', 'androidx/core/R.java');
  kotlinc(folder, 'InKotlin.kt');
  return folder;
}

/** Builds one app with every run in it, and opens each on the real Android framework. */
export function observe(runs: Run[]): Map<Run, Seen> {
  const folder = build(runs);
  const offline = ['-Drobolectric.offline=true', `-Drobolectric.dependency.dir=${join(TARGET, 'platforms')}`];
  run(
    folder,
    'java',
    '-Xmx2g',
    ...QUICK_JVM,
    ...offline,
    '-cp',
    classPath(folder),
    'org.junit.runner.JUnitCore',
    'fixes.Observe',
  );
  const seen = Object.assign(
    {},
    ...API_LEVELS.map((level) => JSON.parse(readFileSync(join(folder, `seen-${level}.json`), 'utf8'))),
  );
  return new Map(runs.map((each, index) => [each, seen[index]]));
}
