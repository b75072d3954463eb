import { posix } from 'node:path';
import * as z from 'zod';
import { UserError } from '#app/model/errors';
import { below, FOLDER, type Hook, type Kind } from '../kind';
import type { Project } from '../project';
import { insertLine, removeLines, skeletonOf } from '../source-text';

const SOURCES = below(
  '/src/',
  import.meta.glob('../../../../companion/react-native/src/**/*', {
    query: '?raw',
    import: 'default',
    eager: true,
  }),
);
/** The copy lies among the app's sources, but the app's rules are not its rules. */
const HEADER = '/* eslint-disable */\n// @ts-nocheck\n';

const packages = z.record(z.string(), z.unknown()).catch({});
const manifestSchema = z.object({
  main: z.string().catch('index'),
  dependencies: packages,
  devDependencies: packages,
});

function manifestOf(project: Project) {
  try {
    const { main, dependencies, devDependencies } = manifestSchema.parse(
      JSON.parse(project.read('package.json') ?? '{}'),
    );
    return { main, uses: (name: string) => name in dependencies || name in devDependencies };
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError('package.json is not a JSON object. Repair it, then try again.', { cause: error });
  }
}

/** The first of the app's own files to run. Expo's entry points are in node_modules, and load one of the others. */
function entryOf(project: Project, main: string): string | undefined {
  const isOwn = !/node_modules|^\/|\.\./.test(main);
  const stems = main.startsWith('expo-router')
    ? ['src/app/_layout', 'app/_layout']
    : [...(isOwn ? [posix.normalize(main).replace(/\.[jt]sx?$/, '')] : []), 'App'];
  return project.firstOf(
    ...stems.flatMap((stem) => ['js', 'jsx', 'ts', 'tsx'].map((end) => `${stem}.${end}`)),
  );
}

function importHook(path: string): Hook {
  const relative = posix.relative(posix.dirname(path), FOLDER);
  const target = relative.startsWith('.') ? relative : `./${relative}`;
  return {
    path,
    mark: /\/edgewise-companion["']/,
    add(original) {
      // The first release was imported as a package.
      const asPackage = /(?<=^import ["'])edgewise-companion(?=["'])/m;
      if (asPackage.test(original)) return original.replace(asPackage, target);
      // Last, since polyfills and gesture handlers must come first.
      const last = [...skeletonOf(original).matchAll(/^import\b[\w\s{},*$]*"[ ]*"(;?)(?=[ \t\r]*$)/gm)].at(
        -1,
      );
      if (!last) return null;
      const [statement, semicolon = ''] = last;
      const end = last.index + statement.length;
      if (/^.*\/\*/.test(original.slice(end))) return null;
      const quote = original.charAt(end - semicolon.length - 1);
      return insertLine(original, end, `import ${quote}${target}${quote}${semicolon}`);
    },
    remove: (text) => removeLines(text, /import ["'][./]+edgewise-companion["'];?/),
    byHand: {
      text: `Add this to ${path}, or to whichever file starts the app.`,
      code: `import '${target}';`,
    },
  };
}

export const reactNative: Kind = {
  sign: 'a package.json that depends on react-native or expo',
  files: Object.fromEntries(Object.entries(SOURCES).map(([name, text]) => [name, HEADER + text])),
  find: (project) => (['react-native', 'expo'].some(manifestOf(project).uses) ? '.' : undefined),
  wiring(project) {
    const { main, uses } = manifestOf(project);
    const dropPackage = {
      text: 'The app no longer needs the package from a clone of Edgewise. Uninstall it.',
      code: `npm uninstall ${FOLDER}`,
    };
    return {
      hooks: [importHook(entryOf(project, main) ?? 'index.js')],
      afterAdding: [...(uses(FOLDER) ? [dropPackage] : []), { text: 'Reload the app.' }],
      afterRemoving: [],
    };
  },
};
