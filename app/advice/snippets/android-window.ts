import { availableShades } from '../../measure/predict';
import { opposite } from '../../model/ink';
import { argb, shadeOn, TRANSPARENT } from './colors';
import { isBelow, type BarPlan, type Plan, type Target } from './recipes';
import { capitalized, indent, type Source } from './source';
import { branches, byTheme, isSet, varies, type Themed } from './themed';

/** Where Kotlin and Java differ in a call on the window. */
export interface Dialect {
  readonly window: string;
  readonly decorView: string;
  readonly end: string;
  readonly or: string;
  /** Keeps the bits of `flags` that are not `flag`. */
  without(flags: string, flag: string): string;
  get(receiver: string, property: string): string;
  /** Declares `bars`. */
  readonly controller: string;
  set(receiver: string, property: string, value: string | boolean): string;
  /** Sets a boolean property to an expression. */
  setIs(receiver: string, property: string, value: string): string;
  color(color: string): string;
}

export const KOTLIN: Dialect = {
  window: 'window',
  decorView: 'window.decorView',
  end: '',
  or: 'or',
  without: (flags, flag) => `${flags} and\n    ${flag}.inv()`,
  get: (receiver, property) => `${receiver}.${property}`,
  setIs: (receiver, property, value) => `${receiver}.is${capitalized(property)} = ${value}`,
  controller: 'val bars = WindowCompat\n    .getInsetsController(window, window.decorView)',
  set: (receiver, property, value) =>
    `${receiver}.${typeof value === 'boolean' ? `is${capitalized(property)}` : property} = ${String(value)}`,
  // A literal with the top bit set is a Long.
  color: (color) => `0x${argb(color)}${argb(color) >= '8' ? '.toInt()' : ''}`,
};

export const JAVA: Dialect = {
  window: 'window',
  decorView: 'window.getDecorView()',
  end: ';',
  or: '|',
  without: (flags, flag) => `${flags}\n    & ~${flag}`,
  get: (receiver, property) => `${receiver}.get${capitalized(property)}()`,
  setIs: (receiver, property, value) => `${receiver}.set${capitalized(property)}(${value});`,
  controller:
    'WindowInsetsControllerCompat bars =\n    WindowCompat.getInsetsController(\n        window, window.getDecorView());',
  set: (receiver, property, value) => `${receiver}.set${capitalized(property)}(${String(value)});`,
  color: (color) => `0x${argb(color)}`,
};

export const DIALOG_TRAP = 'A dialog or sheet has its own window: set its bars too.';

export const DARK_THEME = 'darkTheme';

/** The view flags are changed, never assigned: the theme keeps its dark icons among them. */
function changeViewFlags(dialect: Dialect, change: (flags: string) => string): string {
  const flags = change(dialect.get(dialect.decorView, 'systemUiVisibility'));
  return dialect.set(dialect.decorView, 'systemUiVisibility', `\n    ${flags}`).replace(' \n', '\n');
}

/** A bar that can have only light icons has to keep its colour. */
const barsWithBothShades = ({ apiLevel }: Target) =>
  (['status', 'navigation'] as const).filter((name) => availableShades(`${name}Bar`, apiLevel).length > 1);

export function edgeToEdgeCode(target: Target, dialect: Dialect): Source {
  const { window, end, or } = dialect;
  if (!isBelow(target.apiLevel, 30)) return `WindowCompat.enableEdgeToEdge(${window})${end}`;
  const added = ['STABLE', 'FULLSCREEN', 'HIDE_NAVIGATION'].map(
    (name) => `View.SYSTEM_UI_FLAG_LAYOUT_${name}`,
  );
  return [
    '// Before API 30. WindowCompat.enableEdgeToEdge',
    '// does this on every release.',
    changeViewFlags(dialect, (flags) => [flags, ...added].join(` ${or}\n    `)),
    barsWithBothShades(target).map((name) => dialect.set(window, `${name}BarColor`, '0')),
  ];
}

type BarShade = Pick<BarPlan, 'name' | 'icons' | 'clearsLegacyFlag'>;

function shadeCode({ name, icons, clearsLegacyFlag }: BarShade, dialect: Dialect): Source {
  const property = `appearanceLight${capitalized(name)}Bars`;
  const flag = `View.SYSTEM_UI_FLAG_LIGHT_${name.toUpperCase()}_BAR`;
  const clear = clearsLegacyFlag && changeViewFlags(dialect, (flags) => dialect.without(flags, flag));
  if (icons.light && icons.dark && varies(icons))
    return [clear, dialect.setIs('bars', property, `${icons.dark === 'light' ? '!' : ''}${DARK_THEME}`)];
  return branches(DARK_THEME, icons, (shade) => [
    shade === 'light' && clear,
    dialect.set('bars', property, shade === 'dark'),
  ]);
}

function shadesCode(bars: readonly BarShade[], dialect: Dialect): Source {
  const code = bars.filter(({ icons }) => isSet(icons)).map((bar) => shadeCode(bar, dialect));
  return code.length > 0 && ['// "Light" names the background: true is dark icons.', code];
}

/** Icons for bars that now show the app's background: that colour, or the theme's own once they turn clear. */
export function shadesBehindCode(color: Themed<string>, target: Target, dialect: Dialect): Source {
  const icons = byTheme((theme) => {
    const behind = color[theme];
    return behind ? shadeOn(behind, 'android') : target.enforced ? undefined : opposite(theme);
  });
  const code = shadesCode(
    barsWithBothShades(target).map((name) => ({ name, icons, clearsLegacyFlag: false })),
    dialect,
  );
  return code && [dialect.controller, code];
}

/** Everything in a plan that is a call on the window, which is all but the app's own paint. */
export function windowCode(plan: Plan, dialect: Dialect): Source {
  const { window, end } = dialect;
  const from = (level: number, ...code: Source[]) => {
    const lines = indent(4, code);
    return lines.length > 0 && [`if (Build.VERSION.SDK_INT >= ${level}) {`, lines, '}'];
  };
  const each = (code: (bar: BarPlan) => Source) => plan.bars.map(code);
  const paint = (property: string) => (color: string) => {
    const line = dialect.set(window, property, dialect.color(color));
    return line.length > 48 ? line.replace(/( =|\() ?(?=0x)/, '$1\n    ') : line;
  };
  return [
    plan.edgeToEdge && edgeToEdgeCode(plan, dialect),
    plan.edgeToEdge === false && `WindowCompat.setDecorFitsSystemWindows(${window}, true)${end}`,
    plan.bars.some(({ icons, visible }) => isSet(icons) || visible !== undefined) && dialect.controller,
    shadesCode(plan.bars, dialect),
    each(
      ({ name, visible }) =>
        visible !== undefined &&
        `bars.${visible ? 'show' : 'hide'}(WindowInsetsCompat.Type.${name}Bars())${end}`,
    ),
    each(({ name, color }) => branches(DARK_THEME, color, paint(`${name}BarColor`))),
    from(28, branches(DARK_THEME, plan.dividerColor, paint('navigationBarDividerColor'))),
    from(
      29,
      each(({ name, contrastEnforced }) =>
        branches(DARK_THEME, contrastEnforced, (on) => dialect.set(window, `${name}BarContrastEnforced`, on)),
      ),
    ),
  ];
}

/** A colour for each theme, as an expression. */
export function colorChoice(
  color: Themed<string>,
  dialect: Dialect,
  render = (each: string) => dialect.color(each),
): string {
  const shown = (each: string | undefined) => render(each ?? TRANSPARENT);
  if (!varies(color)) return shown(color.dark);
  return dialect === KOTLIN
    ? `if (${DARK_THEME}) ${shown(color.dark)}\nelse ${shown(color.light)}`
    : `${DARK_THEME} ? ${shown(color.dark)} : ${shown(color.light)}`;
}
