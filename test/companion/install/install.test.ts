import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { companionKindSchema, type CompanionKind } from '#app/protocol/setup';
import { carryOut } from '#main/companion/install/carry-out';
import { planAdding, planRemoving } from '#main/companion/install/plan';
import { fingerprint } from '#main/companion/install/record';
import {
  ANDROID,
  filesIn,
  FLUTTER,
  inside,
  IOS,
  PROJECTS,
  REACT_NATIVE,
  writeProject,
  type Files,
} from './projects';

async function add(project: Files, kind?: CompanionKind) {
  const root = writeProject(project);
  const plan = planAdding(root, kind);
  await carryOut(plan);
  const stepText = plan.setup.steps.map(({ text, code }) => `${text}\n${code}`).join('\n');
  return { root, ...plan.setup, stepText, files: filesIn(root) };
}

async function remove(root: string) {
  await carryOut(planRemoving(root));
  return filesIn(root);
}

describe.each(companionKindSchema.options)('%s', (kind) => {
  it('is detected, needs nothing outside the project, and is removed without a trace', async () => {
    const added = await add(PROJECTS[kind]);
    expect(added).toMatchObject({ kind, folder: 'edgewise-companion', conflicts: [] });
    const copied = Object.keys(added.files).filter((path) => path.startsWith('edgewise-companion/'));
    expect(copied).toHaveLength(added.written);
    expect(copied.length).toBeGreaterThan(6);
    expect(Object.values(added.files).join()).not.toMatch(/\.\.\/edgewise\//);
    expect(planAdding(added.root).changes).toEqual([]);
    expect(await remove(added.root)).toEqual(PROJECTS[kind]);
    expect(existsSync(join(added.root, added.folder))).toBe(false);
  });

  it("keeps a file's line endings, mark and encoding, and takes a checkout on Windows as unchanged", async () => {
    const asOnWindows = (files: Files) =>
      Object.fromEntries(Object.entries(files).map(([path, text]) => [path, text.replace(/\r?\n/g, '\r\n')]));
    const marked = Object.entries(PROJECTS[kind]).map(([path, text]) => [
      path,
      `\xef\xbb\xbf${text}${path.endsWith('.json') ? '' : `${path.endsWith('.yaml') ? '#' : '//'} caf\xe9`}`,
    ]);
    const project = asOnWindows(Object.fromEntries(marked));
    const { root, files, edits } = await add(project);
    expect(edits).toHaveLength({ android: 2, flutter: 2, 'react-native': 1, ios: 0 }[kind]);
    for (const { path } of edits) expect(files[path]).not.toMatch(/(?<!\r)\n/);
    writeProject(asOnWindows(files), root);
    expect(planAdding(root).changes).toEqual([]);
    expect(await remove(root)).toEqual(project);
  });

  it('is refused in a folder that holds no such project', () => {
    const root = writeProject({ 'package.json': '{}', 'settings.gradle': '', 'pubspec.yaml': 'name: tool' });
    expect(() => planAdding(root, kind)).toThrow(/holds no .* project: Edgewise looks for/);
    expect(() => planRemoving(writeProject(PROJECTS[kind]), kind)).toThrow('Nothing was removed');
  });
});

describe('updating', () => {
  const [SESSION, RECORD] = ['edgewise-companion/lib/src/session.dart', 'edgewise-companion/edgewise.json'];

  it("replaces and deletes an earlier release's files, and leaves the user's own", async () => {
    const { root, files } = await add(FLUTTER);
    const record = JSON.parse(files[RECORD]);
    Object.assign(record.files, {
      'lib/src/session.dart': fingerprint('old'),
      'lib/gone.dart': fingerprint('old'),
    });
    const notes = { 'edgewise-companion/notes.txt': 'mine' };
    writeProject(
      {
        [SESSION]: 'old',
        'edgewise-companion/lib/gone.dart': 'old',
        [RECORD]: JSON.stringify(record),
        ...notes,
      },
      root,
    );
    const plan = planAdding(root);
    expect(plan.setup).toMatchObject({ written: 2, deleted: 1, conflicts: [], edits: [] });
    await carryOut(plan);
    expect(filesIn(root)).toEqual({ ...files, ...notes });
    expect(await remove(root)).toEqual({ ...FLUTTER, ...notes });
  });

  it('names a file that the user changed, or had there before', async () => {
    const { root } = await add(FLUTTER);
    writeProject({ [SESSION]: 'mine' }, root);
    expect(planAdding(root).setup.conflicts).toEqual([SESSION]);
    expect(planRemoving(root).setup.conflicts).toEqual([SESSION]);
    expect(planAdding(writeProject({ ...FLUTTER, [SESSION]: 'mine' })).setup.conflicts).toEqual([SESSION]);
  });

  it.each(['<<<<<<< HEAD', '{"kind":"flutter","files":{"../lib/main.dart":"0"}}'])(
    'refuses the record %s',
    (text) => {
      expect(() => planRemoving(writeProject({ ...FLUTTER, [RECORD]: text }))).toThrow('is damaged');
    },
  );
});

describe('detecting', () => {
  const NATIVE = { ...inside('android', ANDROID), ...inside('ios', IOS) };

  it('prefers the framework to the native projects inside it, which can still be asked for', async () => {
    const { root, kind } = await add({ ...REACT_NATIVE, ...NATIVE });
    expect(kind).toBe('react-native');
    const native = planAdding(root, 'android');
    expect(native.setup.folder).toBe('android/edgewise-companion');
    await carryOut(native);
    expect(() => planRemoving(root)).toThrow('Choose android or react-native');
  });

  it('asks when there are two, and says when there is none', () => {
    expect(() => planAdding(writeProject(NATIVE))).toThrow('Choose android or ios');
    expect(() => planAdding(writeProject({}))).toThrow('Nothing was written');
    expect(() => planAdding(writeProject({ 'package.json': '{' }))).toThrow(
      'package.json is not a JSON object',
    );
  });
});

describe('Gradle', () => {
  it('gets a module that only the debug build depends on', async () => {
    const { files } = await add(ANDROID);
    expect(files['settings.gradle.kts']).toMatch(/include\(":app"\)\ninclude\(":edgewise-companion"\)\n$/);
    expect(files['app/build.gradle.kts']).toContain(
      'dependencies {\n    debugImplementation(project(":edgewise-companion"))\n    implementation',
    );
    expect(files).toHaveProperty(['edgewise-companion/src/main/AndroidManifest.xml']);
  });

  it('is edited in Groovy, outside nested and commented blocks', async () => {
    const app =
      "apply plugin: 'com.android.application'\nbuildscript {\ndependencies {\n}\n}\n/*\ndependencies {\n*/";
    const project = {
      'settings.gradle': "include ':apps:mobile'",
      'build.gradle': "buildscript { dependencies { classpath 'com.android.tools.build:gradle:8.1.0' } }",
      'apps/mobile/build.gradle': app,
    };
    const { root, files } = await add(project);
    expect(files['settings.gradle']).toBe("include ':apps:mobile'\ninclude ':edgewise-companion'");
    expect(files['apps/mobile/build.gradle']).toBe(
      `${app}\ndependencies { debugImplementation project(':edgewise-companion') }`,
    );
    expect(await remove(root)).toEqual(project);
  });

  it('leaves the choice among several apps to the user', async () => {
    const { 'app/build.gradle.kts': app, ...rest } = ANDROID;
    const { edits, stepText } = await add({
      ...rest,
      'phone/build.gradle.kts': app,
      'tv/build.gradle.kts': app,
    });
    expect(edits.map(({ path }) => path)).toEqual(['settings.gradle.kts']);
    expect(stepText).toMatch(/phone\/build.*debugImplementation.*tv\/build/s);
  });

  it('is not edited where the module could not find the Android plugin', async () => {
    const { edits, stepText } = await add({ ...ANDROID, 'build.gradle.kts': '' });
    expect(edits).toEqual([]);
    expect(stepText).toMatch(/include.*debugImplementation.*root build file/s);
  });
});

describe('React Native', () => {
  const expo = (main: string) => ({ 'package.json': JSON.stringify({ main, dependencies: { expo: '*' } }) });

  it.each([
    ['expo-router/entry', 'app/_layout.tsx', '../'],
    ['expo-router/entry', 'src/app/_layout.tsx', '../../'],
    ['node_modules/expo/AppEntry.js', 'App.js', './'],
    ['./src/main.ts', 'src/main.ts', '../'],
  ])('with the entry %s is imported in %s, in its style', async (main, path, up) => {
    const imports = 'import "polyfill"\nimport {\n  Stack, // Don\'t\n} from "expo-router"\n';
    const { files } = await add({ ...expo(main), [path]: `${imports}\nrun(<Text>It's</Text>)\n` });
    expect(files[path]).toBe(`${imports}import "${up}edgewise-companion"\n\nrun(<Text>It's</Text>)\n`);
  });

  it('prints the import when there is no entry to put it in', async () => {
    expect((await add(expo('elsewhere'))).stepText).toContain("import './edgewise-companion';");
  });
});

describe('Flutter', () => {
  const withMain = (body: string) => ({ ...FLUTTER, 'lib/main.dart': `import 'package:a/a.dart';\n${body}` });

  it('wraps the whole argument of runApp', async () => {
    const { files } = await add(
      withMain("// runApp(Old());\nmain() => runApp(Scope(name: ':)', child: App()));"),
    );
    expect(files['lib/main.dart']).toBe(
      "import 'package:a/a.dart';\nimport 'package:edgewise/edgewise.dart';\n// runApp(Old());\nmain() => runApp(withEdgewise(Scope(name: ':)', child: App())));",
    );
    expect(files['pubspec.yaml']).toContain(
      'dependencies:\n  edgewise:\n    path: edgewise-companion\n  flutter:',
    );
  });

  it('unwraps it after the formatter has been at it', async () => {
    const { root, files } = await add(FLUTTER);
    const formatted = 'runApp(\n  withEdgewise(\n    Other(),\n  ),\n);';
    writeProject({ 'lib/main.dart': files['lib/main.dart'].replace(/runApp.*/, formatted) }, root);
    expect((await remove(root))['lib/main.dart']).toBe(
      FLUTTER['lib/main.dart'].replace(/runApp.*/, 'runApp(\n  Other(),\n);'),
    );
  });

  it('leaves two calls to the user', async () => {
    const { edits, stepText } = await add(withMain('a() => runApp(A());\nb() => runApp(B());'));
    expect(edits.map(({ path }) => path)).toEqual(['pubspec.yaml']);
    expect(stepText).toContain('withEdgewise');
  });
});

it.each<[CompanionKind, Files]>([
  [
    'android',
    {
      'settings.gradle.kts': `${ANDROID['settings.gradle.kts']}include(":edgewise")\nproject(":edgewise").projectDir =\n    file("../edgewise/companion/android/library")\n`,
      'app/build.gradle.kts': ANDROID['app/build.gradle.kts'].replace(
        'ktx)',
        'ktx)\n    debugImplementation(project(":edgewise"))',
      ),
    },
  ],
  [
    'react-native',
    { 'index.js': REACT_NATIVE['index.js'].replace("App';", "App';\nimport 'edgewise-companion';") },
  ],
  [
    'flutter',
    {
      'pubspec.yaml': FLUTTER['pubspec.yaml'].replace(
        'ies:',
        'ies:\n  edgewise:\n    path: ../edgewise/companion/flutter',
      ),
    },
  ],
])('takes the place of the %s companion of a clone', async (kind, fromClone) => {
  expect((await add({ ...PROJECTS[kind], ...fromClone })).files).toEqual((await add(PROJECTS[kind])).files);
});
