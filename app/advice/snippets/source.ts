import type { Language, Snippet } from '../../model/frameworks';

/** Lines of code. What is false or missing is left out, so that a line can carry its own condition. */
export type Source = string | false | null | undefined | readonly Source[];

export function linesOf(source: Source): string[] {
  if (typeof source === 'string') return source.split('\n');
  return source ? source.flatMap(linesOf) : [];
}

export function indent(spaces: number, ...source: Source[]): string[] {
  return linesOf(source).map((line) => line && ' '.repeat(spaces) + line);
}

/** The parts that have any lines, with an empty line between them. */
export function paragraphs(...parts: Source[]): string[] {
  return parts
    .map(linesOf)
    .filter((lines) => lines.length > 0)
    .flatMap((lines, index) => (index > 0 ? ['', ...lines] : lines));
}

export function snippet(language: Language, code: Source, ...notes: Source[]): Snippet {
  return { language, code: linesOf(code).join('\n'), notes: linesOf(notes) };
}

export const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** Whether the code names a variable, so that it is declared only where it is needed. */
export const uses = (name: string, ...code: Source[]): boolean =>
  linesOf(code).some((line) =>
    new RegExp(String.raw`(?<![.'"\w-])${name}\b(?!['"-])`).test(line.replace(/\/\/.*/, '')),
  );
