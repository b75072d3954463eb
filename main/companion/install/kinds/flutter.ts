import { below, FOLDER, type Hook, type Kind } from '../kind';
import { closingBracket, indentBelow, insertLine, removeLines, skeletonOf } from '../source-text';

const IMPORT = "import 'package:edgewise/edgewise.dart';";
/** The first release was used from a clone. */
const CLONE_PATH = /(?<=^\s+edgewise:\s+path: *)\S*companion\/flutter\S*/m;

const dependency: Hook = {
  path: 'pubspec.yaml',
  mark: /^[^#\n]*path: *["']?(\.\/)?edgewise-companion/m,
  add(text) {
    if (CLONE_PATH.test(text)) return text.replace(CLONE_PATH, FOLDER);
    const block = text.search(/^dependencies:[ \t]*(#.*)?$/m);
    const indent = block === -1 ? '' : indentBelow(text, block);
    if (!indent || /^\s+edgewise:/m.test(text)) return null;
    return insertLine(text, block, `${indent}edgewise:\n${indent}${indent}path: ${FOLDER}`);
  },
  remove: (text) => removeLines(text, /edgewise:\s+path: *(\.\/)?edgewise-companion/),
  byHand: { text: 'Add this to the dependencies in pubspec.yaml.', code: `edgewise:\n  path: ${FOLDER}` },
};

/** Where the brackets of the file's one call to `name` are. */
function onlyCall(text: string, name: string): { start: number; open: number; close: number } | null {
  const [call, another] = skeletonOf(text).matchAll(new RegExp(`(?<![\\w.])${name}\\(`, 'g'));
  if (!call || another) return null;
  const open = call.index + name.length;
  const close = closingBracket(text, open);
  return close === null ? null : { start: call.index, open, close };
}

const wrapper: Hook = {
  path: 'lib/main.dart',
  mark: /\bwithEdgewise\(/,
  add(text) {
    const call = onlyCall(text, 'runApp');
    const imports = [...skeletonOf(text).matchAll(/^import "[ ]*"[^;]*;(?=[ \t\r]*$)/gm)];
    const last =
      imports.findLast(({ index }) => text.startsWith('package:', index + 'import "'.length)) ??
      imports.at(-1);
    if (!call || !last || last.index > call.start) return null;
    const wrapped = `${text.slice(0, call.open)}(withEdgewise${text.slice(call.open, call.close)})${text.slice(call.close)}`;
    return text.includes(IMPORT) ? wrapped : insertLine(wrapped, last.index + last[0].length, IMPORT);
  },
  remove(text) {
    const call = onlyCall(text, 'withEdgewise');
    if (!call) return text;
    const [inside, rest] = [text.slice(call.open + 1, call.close), text.slice(call.close + 1)];
    // The formatter may have given both calls a trailing comma.
    const app = /^\s*,/.test(rest) ? inside.trim().replace(/,$/, '') : inside;
    return removeLines(
      text.slice(0, call.start) + app + rest,
      /import ["']package:edgewise\/edgewise\.dart["'];/,
    );
  },
  byHand: {
    text: 'Wrap the app where you call runApp.',
    code: `${IMPORT}\n\nrunApp(withEdgewise(const MyApp()));`,
  },
};

export const flutter: Kind = {
  sign: 'a pubspec.yaml that depends on Flutter',
  files: below(
    '/flutter/',
    import.meta.glob('../../../../companion/flutter/{pubspec.yaml,lib/**/*}', {
      query: '?raw',
      import: 'default',
      eager: true,
    }),
  ),
  find: (project) =>
    /^[^#\n]*\bsdk: *["']?flutter/m.test(project.read('pubspec.yaml') ?? '') ? '.' : undefined,
  wiring: () => ({
    hooks: [dependency, wrapper],
    afterAdding: [{ text: 'Run flutter pub get, then start the app again in debug mode.' }],
    afterRemoving: [{ text: 'Run flutter pub get.' }],
  }),
};
