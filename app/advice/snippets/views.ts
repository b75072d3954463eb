import { SIDES, type Side } from '../../model/geometry';
import {
  colorChoice,
  DARK_THEME,
  DIALOG_TRAP,
  edgeToEdgeCode,
  JAVA,
  KOTLIN,
  shadesBehindCode,
  windowCode,
} from './android-window';
import type { Plan, Recipes } from './recipes';
import { capitalized, indent, linesOf, paragraphs, snippet, uses, type Source } from './source';
import { branches, isSet } from './themed';

const SAFE_TYPES = ['systemBars', 'displayCutout'];
const FITS_LIMITS =
  'fitsSystemWindows="true" is shorter, but replaces the padding and hides the insets from other views.';

function viewsRecipes(language: 'kotlin' | 'java'): Recipes {
  const isJava = language === 'java';
  const dialect = isJava ? JAVA : KOTLIN;
  const { end } = dialect;
  /** By the theme that the activity has, which the system's night mode need not match. */
  const darkTheme = [
    `${isJava ? 'TypedValue' : 'val'} page = ${isJava ? 'new ' : ''}TypedValue()${end}`,
    `${dialect.get(dialect.get('window', 'context'), 'theme')}.resolveAttribute(`,
    `    android.R.attr.colorBackground, page, true)${end}`,
    `${isJava ? 'boolean' : 'val'} ${DARK_THEME} =`,
    `    ColorUtils.calculateLuminance(page.data) < 0.5${end}`,
  ];
  const inActivity = (code: Source) =>
    linesOf(code).length > 0 && [
      '// In onCreate.',
      isJava && uses('window', code, uses(DARK_THEME, code) && darkTheme) && 'Window window = getWindow();',
      uses(DARK_THEME, code) && darkTheme,
      code,
    ];
  const inDialog = (code: Source) => [
    '// Once the dialog or sheet is showing.',
    isJava ? 'Window window = dialog.getWindow();' : 'val window = dialog.window ?: return',
    uses(DARK_THEME, code) && darkTheme,
    code,
  ];

  /** Pads some sides of a view, or all four. */
  function listener(
    view: string,
    types: readonly string[],
    sides?: readonly Side[],
    consumes = false,
  ): Source {
    const padding = SIDES.map((edge) =>
      !sides || sides.includes(edge) ? `safe.${edge}` : `v.getPadding${capitalized(edge)}()`,
    );
    const mask = types.map((type) => `WindowInsetsCompat.Type.${type}()`).join(` ${dialect.or}\n`);
    const body = [
      `${isJava ? 'Insets' : 'val'} safe = insets.getInsets(`,
      indent(4, `${mask})${end}`),
      sides && !isJava
        ? `v.updatePadding(${sides.map((side) => `${side} = safe.${side}`).join(',\n    ')})`
        : [`v.setPadding(${padding.slice(0, 2).join(', ')},`, `    ${padding.slice(2).join(', ')})${end}`],
      `${isJava ? 'return ' : ''}${consumes ? 'WindowInsetsCompat.CONSUMED' : 'insets'}${end}`,
    ];
    return isJava
      ? [
          'ViewCompat.setOnApplyWindowInsetsListener(',
          `        ${view}, (v, insets) -> {`,
          indent(4, body),
          '});',
        ]
      : [
          `ViewCompat.setOnApplyWindowInsetsListener(${view}) {`,
          '        v, insets ->',
          indent(4, body),
          '}',
        ];
  }

  function protections({ bars }: Plan): Source {
    const items = bars
      .filter(({ paint }) => isSet(paint))
      .flatMap(({ sides, paint }) =>
        sides.map((side) =>
          [
            `${isJava ? 'new ' : ''}ColorProtection(`,
            ...indent(4, `WindowInsetsCompat.Side.${side.toUpperCase()},`, `${colorChoice(paint, dialect)})`),
          ].join('\n'),
        ),
      );
    return (
      items.length > 0 && [
        '// A ProtectionLayout around the content.',
        `protection.setProtections(${isJava ? 'Arrays.asList' : 'listOf'}(`,
        indent(4, `${items.join(',\n')}))${end}`),
      ]
    );
  }

  return {
    platform: 'android',
    lacks: [],
    rotationTrap:
      'Run this in onConfigurationChanged too: from activity 1.13, enableEdgeToEdge() resets the shade there.',
    style: (plan) =>
      snippet(
        language,
        (plan.inDialog ? inDialog : inActivity)(paragraphs(windowCode(plan, dialect), protections(plan))),
        protections(plan) && 'ProtectionLayout needs androidx.core 1.16 and an edge-to-edge window.',
        !plan.inDialog && plan.bars.some(({ icons }) => isSet(icons)) && DIALOG_TRAP,
      ),
    drawBehind: (color, target) =>
      snippet(
        language,
        inActivity([
          !target.enforced && edgeToEdgeCode(target, dialect),
          branches(DARK_THEME, color, (each) => `root.setBackgroundColor(${dialect.color(each)})${end}`),
          shadesBehindCode(color, target, dialect),
          listener('root', SAFE_TYPES),
        ]),
        !target.enforced && 'WindowCompat.enableEdgeToEdge needs androidx.core 1.17.',
      ),
    pad: (sides) =>
      snippet(
        language,
        listener('view', SAFE_TYPES, sides),
        "Pad the control's container, or set a margin on the control.",
        FITS_LIMITS,
      ),
    padOnce: () =>
      snippet(
        language,
        listener('root', SAFE_TYPES, undefined, true),
        'Or take fitsSystemWindows off one of the two views that have it. AppBarLayout and BottomNavigationView pad themselves.',
      ),
    padList: () =>
      snippet(
        language,
        [
          isJava ? 'list.setClipToPadding(false);' : 'list.clipToPadding = false',
          listener('list', SAFE_TYPES),
        ],
        'Without clipToPadding off, items are cut at the padding and never pass under the bar.',
      ),
    avoidGestures: (side) =>
      snippet(
        language,
        listener('view', ['systemGestures'], [side]),
        (side === 'left' || side === 'right') &&
          'A slider can claim the edge instead, with ViewCompat.setSystemGestureExclusionRects.',
      ),
    avoidKeyboard: () =>
      snippet(
        language,
        listener('root', ['systemBars', 'ime'], ['bottom']),
        'Keep windowSoftInputMode="adjustResize" in the manifest. Edge to edge, it pads nothing by itself.',
      ),
  };
}

export const VIEWS_KOTLIN = viewsRecipes('kotlin');
export const VIEWS_JAVA = viewsRecipes('java');
