import { opposite } from '../../model/ink';
import { SIDES, type Side } from '../../model/geometry';
import type { Shade } from '../../model/terms';
import { TRANSPARENT } from './colors';
import type { BarPlan, Plan, Recipes } from './recipes';
import { capitalized, indent, linesOf, paragraphs, snippet, uses, type Source } from './source';
import { branches, choice, isSet } from './themed';

const COVER = 'Add viewport-fit=cover to the viewport meta tag.';
const VARIABLES =
  'Android WebViews before 140 need the variables, which come with Capacitor 8 and insetsHandling: "css". On Capacitor 7, set android.adjustMarginsForEdgeToEdge to "auto" instead.';
const DARK = 'dark';

const inset = (side: Side) => `var(--safe-area-inset-${side},\n  env(safe-area-inset-${side}, 0px))`;
const rule = (selector: string, ...declarations: Source[]) => [`${selector} {`, indent(2, declarations), '}'];
const padding = (sides: readonly Side[]) => sides.map((side) => `padding-${side}: ${inset(side)};`);
const barOption = (bar: string) => `  bar: SystemBarType.${capitalized(bar)}Bar,`;

function calls({ name, icons, visible }: BarPlan): Source {
  const setStyle = (style: string) => [
    'await SystemBars.setStyle({',
    indent(2, `style: ${style},`),
    barOption(name),
    '});',
  ];
  const styleOf = (shade: Shade | undefined) =>
    `SystemBarsStyle.${shade ? capitalized(opposite(shade)) : 'Default'}`;
  const code = linesOf([
    isSet(icons) && '// The style names the background.',
    icons.light && icons.dark
      ? setStyle(choice(DARK, icons, styleOf))
      : branches(DARK, icons, (shade) => setStyle(styleOf(shade)), 2),
    visible !== undefined && [`await SystemBars.${visible ? 'show' : 'hide'}({`, barOption(name), '});'],
  ]);
  // On iOS a call for the navigation bar restyles the status bar.
  return name === 'navigation' && code.length > 0
    ? ["if (Capacitor.getPlatform() === 'android') {", indent(2, code), '}']
    : code;
}

const scrimsOf = ({ sides, paint }: BarPlan) =>
  isSet(paint) ? sides.map((side) => ({ side, paint, id: `${side}Scrim` })) : [];

function addScrim({ side, id }: { side: Side; id: string }): Source {
  const across = side === 'top' || side === 'bottom';
  return [
    `const ${id} = document.createElement('div');`,
    `${id}.style.cssText = \``,
    indent(
      2,
      `position: fixed; ${side}: 0; ${across ? 'left: 0; right: 0' : 'top: 0; bottom: 0'};`,
      `${across ? 'height' : 'width'}: ${inset(side)};`,
    ),
    '  z-index: 1000`;',
    `document.body.append(${id});`,
  ];
}

function runForTheme(code: Source, { followsSystem }: Plan): Source {
  if (!uses(DARK, code)) return code;
  const declared = [
    `${followsSystem ? '' : 'export '}async function styleBars(${DARK}: boolean) {`,
    indent(2, code),
    '}',
  ];
  if (!followsSystem) return ["// Call it whenever the app's own theme is set.", declared];
  return [
    declared,
    "const night =\n  matchMedia('(prefers-color-scheme: dark)');",
    "night.addEventListener('change',\n  () => styleBars(night.matches));",
    'await styleBars(night.matches);',
  ];
}

export const CAPACITOR: Recipes = {
  platform: 'both',
  lacks: [
    'statusColor',
    'navigationColor',
    'dividerColor',
    'statusContrastEnforced',
    'navigationContrastEnforced',
  ],
  shadeSticks: ['status', 'navigation'],
  rotationTrap: "Run this again on screen.orientation's change event.",
  style(plan) {
    const { bars, edgeToEdge } = plan;
    const code = linesOf(bars.map(calls));
    const scrims = bars.flatMap(scrimsOf);
    const paints = scrims.map(
      ({ id, paint }) =>
        `${id}.style.background =\n  ${choice(DARK, paint, (color) => `'${color ?? TRANSPARENT}'`)};`,
    );
    const imported = ['Capacitor', 'SystemBars', 'SystemBarsStyle', 'SystemBarType'].filter((name) =>
      uses(name, code),
    );
    return snippet(
      'typescript',
      paragraphs(
        imported.length > 0 && [
          'import {',
          imported.map((name) => `  ${name},`),
          "} from '@capacitor/core';",
        ],
        ...scrims.map(addScrim),
        runForTheme([code, paints], plan),
      ),
      (edgeToEdge === true || scrims.length > 0) && COVER,
      edgeToEdge === false &&
        'To stay clear of the bars, take viewport-fit=cover out of the viewport meta tag.',
      code.length > 0 &&
        'SystemBars needs Capacitor 8 and, on iOS, UIViewControllerBasedStatusBarAppearance set to YES.',
    );
  },
  fitWindow: () =>
    snippet(
      'typescript',
      "// capacitor.config.ts, in Capacitor 7\nexport default {\n  android: { adjustMarginsForEdgeToEdge: 'auto' },\n};",
      'Native margins keep the page clear of the bars on any WebView.',
      'Or, up to target SDK 35, set android:windowOptOutEdgeToEdgeEnforcement to true in the theme.',
      'On Capacitor 8, pad the page by var(--safe-area-inset-top) and its siblings instead.',
    ),
  drawBehind: (color) =>
    snippet(
      'css',
      rule(
        'body',
        isSet(color) &&
          `/* Your theme's colour, ${color.light ?? color.dark ?? ''} here. */\nbackground: var(--page-background);`,
        padding(SIDES),
      ),
      COVER,
      VARIABLES,
    ),
  pad: (sides) => snippet('css', rule('.screen', padding(sides)), COVER, VARIABLES),
  padOnce: (side) =>
    snippet(
      'css',
      rule('.screen', `padding-${side}: 0;`),
      'The WebView has native margins already, so the page must not pad for the bar too.',
    ),
  padList: () =>
    snippet('css', rule('.list', 'overflow-y: auto;', padding(['top', 'bottom'])), COVER, VARIABLES),
  avoidGestures: (side) =>
    snippet(
      'css',
      rule('.control', `margin-${side}: calc(32px +\n  env(safe-area-inset-${side}, 0px));`),
      'A web view is not told the gesture insets, so this adds a fixed margin.',
    ),
  avoidKeyboard: () =>
    snippet(
      'typescript',
      [
        "visualViewport?.addEventListener('resize', () => {",
        '  const seen = visualViewport?.height ?? innerHeight;',
        '  document.body.style.paddingBottom =',
        '    `${innerHeight - seen}px`;',
        '  document.activeElement',
        "    ?.scrollIntoView({ block: 'nearest' });",
        '});',
      ],
      'Keep windowSoftInputMode="adjustResize" in the Android manifest.',
    ),
};
