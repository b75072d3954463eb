import { opposite } from '../../model/ink';
import { SIDES, type Side } from '../../model/geometry';
import { type BarPlan, type Recipes } from './recipes';
import { capitalized, indent, linesOf, paragraphs, snippet, type Source } from './source';

const COVER = 'Add viewport-fit=cover to the viewport meta tag.';
const VARIABLES = 'Android WebViews before 140 need insetsHandling: "css" for the variables.';

const inset = (side: Side) => `var(--safe-area-inset-${side},\n  env(safe-area-inset-${side}, 0px))`;
const rule = (selector: string, ...declarations: Source[]) => [`${selector} {`, indent(2, declarations), '}'];
const padding = (sides: readonly Side[]) => sides.map((side) => `padding-${side}: ${inset(side)};`);
const importing = (withStyle: boolean) =>
  `import {\n  SystemBars, ${withStyle ? 'SystemBarsStyle, ' : ''}SystemBarType,\n} from '@capacitor/core';`;
const barOption = (bar: string) => `  bar: SystemBarType.${capitalized(bar)},`;

function calls({ name, icons, visible }: BarPlan): Source {
  return [
    icons && [
      `// ${capitalized(icons)} icons: the style names the background.`,
      'await SystemBars.setStyle({',
      `  style: SystemBarsStyle.${capitalized(opposite(icons))},`,
      barOption(`${name}Bar`),
      '});',
    ],
    visible !== undefined && [
      `await SystemBars.${visible ? 'show' : 'hide'}({`,
      barOption(`${name}Bar`),
      '});',
    ],
  ];
}

function scrim({ name, side, paint }: BarPlan): Source {
  return (
    paint && [
      `const ${name}Scrim = document.createElement('div');`,
      `${name}Scrim.style.cssText = \``,
      indent(2, `position: fixed; ${side}: 0; left: 0; right: 0;`, `height: ${inset(side)};`),
      `  background: ${paint}; z-index: 1000\`;`,
      `document.body.append(${name}Scrim);`,
    ]
  );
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
  rotationTrap: "Run this again on screen.orientation's change event.",
  style({ bars, edgeToEdge }) {
    const code = linesOf(bars.map(calls));
    const hasShade = bars.some(({ icons }) => icons);
    return snippet(
      'typescript',
      paragraphs(code.length > 0 && importing(hasShade), code, ...bars.map(scrim)),
      (edgeToEdge === true || bars.some(({ paint }) => paint)) && COVER,
      edgeToEdge === false &&
        'To stay clear of the bars, take viewport-fit=cover out of the viewport meta tag.',
      code.length > 0 &&
        'SystemBars needs Capacitor 8 and, on iOS, UIViewControllerBasedStatusBarAppearance set to YES.',
    );
  },
  followTheme: (bar) =>
    snippet(
      'typescript',
      paragraphs(importing(true), [
        "const dark =\n  matchMedia('(prefers-color-scheme: dark)');",
        'const follow = () => SystemBars.setStyle({',
        '  style: dark.matches\n    ? SystemBarsStyle.Dark\n    : SystemBarsStyle.Light,',
        barOption(bar),
        '});',
        "dark.addEventListener('change', follow);",
        'await follow();',
      ]),
      'The style names the background: Dark gives light icons.',
    ),
  drawBehind: (color) =>
    snippet('css', rule('body', color && `background: ${color};`, padding(SIDES)), COVER, VARIABLES),
  pad: (side) => snippet('css', rule('.screen', padding([side])), COVER, VARIABLES),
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
