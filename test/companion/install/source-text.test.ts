import fc from 'fast-check';
import { expect, it } from 'vitest';
import { KINDS } from '#main/companion/install/detect';
import { Project } from '#main/companion/install/project';
import {
  closingBracket,
  insertLine,
  removeLines,
  skeletonOf,
  withoutComments,
} from '#main/companion/install/source-text';
import { PROJECTS, writeProject } from './projects';

const RUNS = { seed: 16, numRuns: 1000 };
const textOf = (...pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 30 }).map((all) => all.join(''));
const SYNTAX = ['"', "'", '`', '"""', '//', '/*', '*/', '\\', '(', ')', '{', '}', '\n', '\n', ' ', 'a', ';'];

it('blanks comments and strings without moving anything', () => {
  const lengths = (text: string) => text.split('\n').map(({ length }) => length);
  fc.assert(
    fc.property(textOf(...SYNTAX), (text) => {
      expect(lengths(skeletonOf(text))).toEqual(lengths(text));
      expect(lengths(withoutComments(text))).toEqual(lengths(text));
    }),
    RUNS,
  );
});

it('finds a closing bracket past any in strings and comments', () => {
  const argument = textOf('f(x)', '")"', "'\\')'", '/* ) */', '// (\n', ', ', '((a))');
  fc.assert(
    fc.property(argument, (text) => {
      expect(closingBracket(`run(${text}) + (1)`, 3)).toBe(4 + text.length);
      expect(closingBracket(`run(${text}`, 3)).toBeNull();
    }),
    RUNS,
  );
});

it('takes out exactly the line that it put in', () => {
  fc.assert(
    fc.property(textOf(...SYNTAX), fc.nat(40), (text, index) => {
      expect(removeLines(insertLine(text, index, '  ours'), /ours/)).toBe(text);
    }),
    RUNS,
  );
});

it.each(['android', 'react-native', 'flutter'] as const)('undoes every edit that it makes for %s', (kind) => {
  const project = new Project(writeProject(PROJECTS[kind]));
  for (const hook of KINDS[kind].wiring(project, '.').hooks) {
    const noise = textOf(...SYNTAX);
    let edits = 0;
    fc.assert(
      fc.property(noise, noise, (above, below) => {
        const text = `${above}\n${project.read(hook.path)}${below}`;
        const added = hook.add(text);
        if (added === null) return;
        edits++;
        expect(hook.remove(added)).toBe(text);
      }),
      RUNS,
    );
    expect(edits).toBeGreaterThan(100);
  }
});
