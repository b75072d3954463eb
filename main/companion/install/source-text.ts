/** Comments and strings, as Gradle's two languages, Dart and JavaScript all write them. */
const NOT_CODE =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|("""|'''|`)[^]*?(?:\1|$)|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;

const blank = (text: string) => text.replace(/[^\n]/g, ' ');
const isComment = (token: string) => token.startsWith('/');

/** The same length and lines as `text`, so that a place found in one is that place in the other. */
export const withoutComments = (text: string): string =>
  text.replace(NOT_CODE, (token) => (isComment(token) ? blank(token) : token));

/** The same, with strings emptied too. Their outer quotes stay. */
export const skeletonOf = (text: string): string =>
  text.replace(NOT_CODE, (token) =>
    isComment(token) || token.length < 2
      ? blank(token)
      : `"${blank(token.slice(1, -1))}${token.endsWith('\n') ? '\n' : '"'}`,
  );

/** Where the round bracket at `open` closes, or null if it never does. */
export function closingBracket(text: string, open: number): number | null {
  let depth = 0;
  for (const { 0: bracket, index } of skeletonOf(text).slice(open).matchAll(/[()]/g)) {
    depth += bracket === '(' ? 1 : -1;
    if (depth === 0) return open + index;
  }
  return null;
}

/** Puts `line` below the line that holds `index`. A file that ends with no newline still does. */
export function insertLine(text: string, index: number, line: string): string {
  const end = text.indexOf('\n', index);
  return end === -1 ? `${text}\n${line}` : `${text.slice(0, end)}\n${line}${text.slice(end)}`;
}

export const appendLine = (text: string, line: string): string =>
  insertLine(text, Math.max(0, text.length - 1), line);

/** Undoes `insertLine`: takes out the lines that hold `pattern` and nothing else. */
export function removeLines(text: string, pattern: RegExp): string {
  const line = `[ \\t]*(?:${pattern.source})[ \\t]*`;
  return text.replace(new RegExp(`^${line}\\r?\\n|\\n${line}(?=\\r?\\n|$)`, 'g'), '');
}

/** That of the first line with anything on it after the one that holds `index`. */
export const indentBelow = (text: string, index: number): string =>
  /\n([ \t]*)[^\s#]/.exec(text.slice(index))?.[1] ?? '';

export function changedLines(before: string, after: string): string[] {
  const only = (mark: string, text: string, other: string) => {
    const others = new Set(other.split('\n'));
    return text.split('\n').flatMap((line) => (others.has(line) ? [] : `${mark} ${line}`));
  };
  return [...only('-', before, after), ...only('+', after, before)];
}
