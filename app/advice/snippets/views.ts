import type { Side } from '../../model/geometry';
import { DIALOG_TRAP, edgeToEdgeCode, JAVA, KOTLIN, windowCode } from './android-window';
import type { Plan, Recipes } from './recipes';
import { capitalized, indent, linesOf, paragraphs, snippet, type Source } from './source';

const SAFE_TYPES = ['systemBars', 'displayCutout'];
const FITS_LIMITS =
  'fitsSystemWindows="true" is shorter, but replaces the padding and hides the insets from other views.';

function viewsRecipes(language: 'kotlin' | 'java'): Recipes {
  const isJava = language === 'java';
  const dialect = isJava ? JAVA : KOTLIN;
  const { end } = dialect;
  const inActivity = (code: Source) =>
    linesOf(code).length > 0 && ['// In onCreate.', isJava && 'Window window = getWindow();', code];

  /** Pads one side of a view, or all four. */
  function listener(view: string, types: readonly string[], side?: Side): Source {
    const padding = ['left', 'top', 'right', 'bottom'].map((edge) =>
      !side || edge === side ? `safe.${edge}` : `v.getPadding${capitalized(edge)}()`,
    );
    const mask = types.map((type) => `WindowInsetsCompat.Type.${type}()`).join(` ${dialect.or}\n`);
    const body = [
      `${isJava ? 'Insets' : 'val'} safe = insets.getInsets(`,
      indent(4, `${mask})${end}`),
      side && !isJava
        ? `v.updatePadding(${side} = safe.${side})`
        : [`v.setPadding(${padding.slice(0, 2).join(', ')},`, `    ${padding.slice(2).join(', ')})${end}`],
      isJava ? 'return insets;' : 'insets',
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
    const items = bars.flatMap(({ side, paint }) =>
      paint
        ? `${isJava ? 'new ' : ''}ColorProtection(\n    WindowInsetsCompat.Side.${side.toUpperCase()},\n    ${dialect.color(paint)})`
        : [],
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
        paragraphs(inActivity(windowCode(plan, dialect)), protections(plan)),
        protections(plan) && 'ProtectionLayout needs androidx.core 1.16 and an edge-to-edge window.',
        plan.bars.some(({ icons }) => icons) && DIALOG_TRAP,
      ),
    followTheme: (bar) =>
      snippet(
        language,
        inActivity([
          isJava
            ? 'int night = getResources().getConfiguration().uiMode\n    & Configuration.UI_MODE_NIGHT_MASK;'
            : 'val night = resources.configuration.uiMode and\n    Configuration.UI_MODE_NIGHT_MASK',
          dialect.controller,
          isJava
            ? `bars.setAppearanceLight${capitalized(bar)}s(`
            : `bars.isAppearanceLight${capitalized(bar)}s =`,
          `    night != Configuration.UI_MODE_NIGHT_YES${isJava ? ');' : ''}`,
        ]),
        'If the activity handles uiMode changes itself, run this in onConfigurationChanged too.',
      ),
    drawBehind: (color, target) =>
      snippet(
        language,
        inActivity([
          edgeToEdgeCode(target, dialect),
          color && `root.setBackgroundColor(${dialect.color(color)})${end}`,
          listener('root', SAFE_TYPES),
        ]),
        'WindowCompat.enableEdgeToEdge needs androidx.core 1.17, and does not set the icon shade.',
      ),
    pad: (side) =>
      snippet(
        language,
        listener('view', SAFE_TYPES, side),
        "Pad the control's container, or set a margin on the control.",
        FITS_LIMITS,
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
        listener('view', ['systemGestures'], side),
        (side === 'left' || side === 'right') &&
          'A slider can claim the edge instead, with ViewCompat.setSystemGestureExclusionRects.',
      ),
    avoidKeyboard: () =>
      snippet(
        language,
        listener('root', ['systemBars', 'ime'], 'bottom'),
        'Keep windowSoftInputMode="adjustResize" in the manifest. Edge to edge, it pads nothing by itself.',
      ),
  };
}

export const VIEWS_KOTLIN = viewsRecipes('kotlin');
export const VIEWS_JAVA = viewsRecipes('java');
