import type { Theme } from '../../model/terms';
import { indent, linesOf, type Source } from './source';

/** A value for each of the app's themes. Undefined leaves that theme as the app has it. */
export type Themed<T> = Readonly<Record<Theme, T | undefined>>;

export const isSet = (value: Themed<unknown>): boolean =>
  value.light !== undefined || value.dark !== undefined;
export const varies = (value: Themed<unknown>): boolean => value.light !== value.dark;
export const only = <T>(theme: Theme, value: T | undefined): Themed<T> => ({
  light: undefined,
  dark: undefined,
  [theme]: value,
});

export const byTheme = <T>(valueIn: (theme: Theme) => T | undefined): Themed<T> => ({
  light: valueIn('light'),
  dark: valueIn('dark'),
});

const ONE_LINE_COLUMNS = 26;

/** An expression in the languages that have `?:`. `render` is also given the undefined of a theme that is left alone. */
export function choice<T>(isDark: string, value: Themed<T>, render: (each: T | undefined) => string): string {
  const [dark, light] = [render(value.dark), render(value.light)];
  if (dark === light) return dark;
  return (dark + light).length <= ONE_LINE_COLUMNS
    ? `${isDark} ? ${dark} : ${light}`
    : `${isDark}\n    ? ${dark}\n    : ${light}`;
}

/** Statements that run only in the theme that they are for. */
export function branches<T>(
  isDark: string,
  value: Themed<T>,
  render: (each: T) => Source,
  spaces = 4,
): Source {
  const [dark, light] = [value.dark, value.light].map((each) =>
    each === undefined ? [] : linesOf(render(each)),
  );
  if (!varies(value)) return dark;
  if (value.dark === undefined) return [`if (!${isDark}) {`, indent(spaces, light), '}'];
  return [
    `if (${isDark}) {`,
    indent(spaces, dark),
    value.light !== undefined && ['} else {', indent(spaces, light)],
    '}',
  ];
}
