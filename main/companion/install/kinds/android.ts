import { posix } from 'node:path';
import { below, FOLDER, type Hook, type Kind } from '../kind';
import type { Project } from '../project';
import {
  appendLine,
  indentBelow,
  insertLine,
  removeLines,
  skeletonOf,
  withoutComments,
} from '../source-text';

const MODULE = `:${FOLDER}`;
const MARK = /["']:edgewise-companion["']|projects\.edgewiseCompanion/;
const IS_APP = /^(?!.*apply\W+false).*(android[.-]?application|\bapplicationId\b)/im;
const ANDROID_PLUGIN =
  /com\.android\.(tools\.build|application|library)|plugins\.(android|agp)|android\W?gradle/i;

const including = (name: string) => new RegExp(`include[ (]+["']${name}["']\\)?`);
function dependingOn(name: string): RegExp {
  const line = `debugImplementation[ (]+project\\(["']${name}["']\\)\\)?`;
  return new RegExp(`${line}|dependencies \\{ ${line} \\}`);
}
/** The first release was used from a clone, and two copies of its classes would not build. */
const CLONE_PATH = /project\(["']:edgewise["']\)\.projectDir\s*=\s*.*companion\/android\/library["']\)/;

const script = (project: Project, folder: string, name: string) =>
  project.firstOf(...['.gradle.kts', '.gradle'].map((ending) => posix.join(folder, name + ending)));
const codeOf = (project: Project, path: string | undefined) =>
  withoutComments((path && project.read(path)) ?? '');

/** The build files of the modules that make an app. */
function appScripts(project: Project, base: string): string[] {
  const inside = (folder: string) => project.folders(folder).map((name) => posix.join(folder, name));
  return inside(base)
    .filter((folder) => !/(buildSrc|build-logic)$/.test(folder))
    .flatMap((folder) => [folder, ...inside(folder)])
    .flatMap((folder) => script(project, folder, 'build') ?? [])
    .filter((path) => IS_APP.test(codeOf(project, path)));
}

function settingsHook(path: string, isSure: boolean): Hook {
  const line = path.endsWith('.kts') ? `include("${MODULE}")` : `include '${MODULE}'`;
  const withoutClone = (text: string) =>
    CLONE_PATH.test(text) ? removeLines(removeLines(text, CLONE_PATH), including(':edgewise')) : text;
  return {
    path,
    mark: MARK,
    add: (text) => (isSure ? appendLine(withoutClone(text), line) : null),
    remove: (text) => removeLines(text, including(MODULE)),
    byHand: { text: `Add this to ${path}.`, code: line },
  };
}

/** Not the block inside `buildscript` or a source set. */
function outerDependencies(text: string): number | undefined {
  const code = skeletonOf(text);
  const count = (bracket: string, end: number) => code.slice(0, end).split(bracket).length;
  return [...code.matchAll(/^[ \t]*dependencies[ \t]*\{(?=[ \t\r]*$)/gm)].find(
    ({ index }) =>
      count('{', index) === count('}', index) && !/.*\/\*/.test(text.slice(index).split('\n', 1)[0] ?? ''),
  )?.index;
}

function appHook(path: string, isSure: boolean, hadClone: boolean): Hook {
  const line = path.endsWith('.kts')
    ? `debugImplementation(project("${MODULE}"))`
    : `debugImplementation project('${MODULE}')`;
  return {
    path,
    mark: MARK,
    add(original) {
      if (!isSure) return null;
      const text = hadClone ? removeLines(original, dependingOn(':edgewise')) : original;
      const block = outerDependencies(text);
      if (block === undefined) return appendLine(text, `dependencies { ${line} }`);
      return insertLine(text, block, (indentBelow(text, block) || '    ') + line);
    },
    remove: (text) => removeLines(text, dependingOn(MODULE)),
    byHand: { text: `To try styles in that app, add this to the dependencies in ${path}.`, code: line },
  };
}

export const android: Kind = {
  sign: 'a settings.gradle with an Android app module',
  files: {
    '.gitignore': '/build\n',
    ...below(
      '/library/',
      import.meta.glob('../../../../companion/android/library/{build.gradle.kts,src/**/*}', {
        query: '?raw',
        import: 'default',
        eager: true,
      }),
    ),
  },
  find: (project) =>
    ['.', 'android'].find(
      (base) => script(project, base, 'settings') && appScripts(project, base).length > 0,
    ),
  wiring(project, base) {
    const settings = script(project, base, 'settings') ?? '';
    const apps = appScripts(project, base);
    const usual = apps.filter((path) => posix.dirname(path) === posix.join(base, 'app'));
    const chosen = usual.length > 0 ? usual : apps;
    // The module names no version of the plugin, so that it is built by the one that the app uses.
    const sharesPlugin = [
      settings,
      script(project, base, 'build'),
      script(project, posix.join(base, 'buildSrc'), 'build'),
    ].some((path) => ANDROID_PLUGIN.test(codeOf(project, path)));
    const hadClone = CLONE_PATH.test(codeOf(project, settings));
    const isWired = (path: string) => MARK.test(codeOf(project, path));
    const wired = apps.filter(isWired);
    const sharePlugin = {
      text: 'The module needs the Android plugin in the root build file. Move its version there from the app module.',
      code: 'plugins { id("com.android.application") version "…" apply false }',
    };
    return {
      hooks: [
        settingsHook(settings, sharesPlugin),
        ...(wired.length > 0 ? wired : chosen).map((path) => appHook(path, chosen.length === 1, hadClone)),
      ],
      afterAdding: [
        ...(sharesPlugin || isWired(settings) ? [] : [sharePlugin]),
        { text: 'Sync Gradle and run the debug build.' },
      ],
      afterRemoving: [],
    };
  },
};
