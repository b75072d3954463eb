import type { Side } from '../../model/geometry';
import {
  colorChoice,
  DARK_THEME,
  edgeToEdgeCode,
  KOTLIN,
  shadesBehindCode,
  windowCode,
} from './android-window';
import { argb } from './colors';
import type { BarPlan, Recipes } from './recipes';
import { indent, linesOf, paragraphs, snippet, uses, type Source } from './source';
import { isSet, type Themed } from './themed';

const ACCOMPANIST = "This replaces Accompanist's SystemUiController, which is deprecated.";
const SHEET_TRAP = 'A Dialog or ModalBottomSheet has its own window: set its bars too.';
const SHEET_PROPERTIES = 'From Material 3 1.4, ModalBottomSheetProperties takes these two flags itself.';

const WINDOWS = {
  activity: 'val window = LocalActivity.current?.window',
  dialog:
    "// In the dialog's or sheet's own content.\nval window = (LocalView.current.parent\n  as? DialogWindowProvider)?.window",
};
/** Compose can only say start and end, which are the same to a scrim that is on both. */
const EDGES: Record<Side, string> = { left: 'Start', top: 'Top', right: 'End', bottom: 'Bottom' };

/** The app's own theme, which a setting of its own may set apart from the system's. */
const withTheme = (code: Source): Source => [
  uses(DARK_THEME, code) && `val ${DARK_THEME} = MaterialTheme.colorScheme\n  .background.luminance() < 0.5f`,
  code,
];

function sideEffect(window: string, code: Source): Source {
  const lines = linesOf(code).map((line) =>
    line.replace(/^( {4})+/, (spaces) => spaces.slice(spaces.length / 2)),
  );
  return lines.length > 0 && [window, 'if (window != null) SideEffect {', indent(2, lines), '}'];
}

const color = (value: string) => `Color(0x${argb(value)})`;
const background = (expression: string) =>
  expression.includes('\n')
    ? ['  .background(', indent(4, `${expression})`)]
    : [`  .background(${expression})`];

function scrim({ name, sides, paint }: BarPlan): Source {
  // The gesture handle needs no scrim, and has no tappable inset.
  const insets = `WindowInsets.${name === 'status' ? 'statusBars' : 'tappableElement'}`;
  return (isSet(paint) ? sides : []).map((side) => {
    const [edge, across] = [EDGES[side], side === 'top' || side === 'bottom'];
    return [
      'Spacer(Modifier',
      `  .align(Alignment.${across ? `${edge}Center` : `Center${edge}`})`,
      `  .fillMax${across ? 'Width' : 'Height'}()`,
      `  .windowInsets${edge}${across ? 'Height' : 'Width'}(\n    ${insets})`,
      background(colorChoice(paint, KOTLIN, color)),
      ')',
    ];
  });
}

function surface({ light, dark }: Themed<string>): string {
  const shown = (each: string | undefined) => (each ? color(each) : 'MaterialTheme.colorScheme.surface');
  return light === dark ? shown(light) : `if (${DARK_THEME}) ${shown(dark)}\nelse ${shown(light)}`;
}

const padded = (modifier: string) => `Box(Modifier.${modifier}) {\n  Content()\n}`;

export const COMPOSE: Recipes = {
  platform: 'android',
  lacks: [],
  shadeSticks: ['status', 'navigation'],
  rotationTrap:
    'Keep this in the composition. From activity 1.13, enableEdgeToEdge() resets the shade on rotation.',
  style(plan) {
    const scrims = indent(2, plan.bars.map(scrim));
    return snippet(
      'kotlin',
      withTheme(
        paragraphs(
          sideEffect(WINDOWS[plan.inDialog ? 'dialog' : 'activity'], windowCode(plan, KOTLIN)),
          scrims.length > 0 && ['Box(Modifier.fillMaxSize()) {', '  Content()', scrims, '}'],
        ),
      ),
      plan.bars.some(({ icons }) => isSet(icons)) && [
        plan.inDialog ? SHEET_PROPERTIES : SHEET_TRAP,
        ACCOMPANIST,
      ],
    );
  },
  drawBehind: (behind, target) =>
    snippet(
      'kotlin',
      paragraphs(
        !target.enforced && ['// In onCreate.', edgeToEdgeCode(target, KOTLIN)],
        withTheme([
          sideEffect(WINDOWS.activity, shadesBehindCode(behind, target, KOTLIN)),
          'Box(Modifier',
          '  .fillMaxSize()',
          background(surface(behind)),
          '  .safeDrawingPadding()',
          ') { Content() }',
        ]),
      ),
      'The background goes before the padding, or it stops at the bar.',
      !target.enforced && 'WindowCompat.enableEdgeToEdge needs androidx.core 1.17.',
    ),
  pad: () =>
    snippet(
      'kotlin',
      padded('safeDrawingPadding()'),
      'In a Scaffold, apply its innerPadding and then consumeWindowInsets(innerPadding) instead.',
    ),
  padOnce: () =>
    snippet(
      'kotlin',
      'Scaffold { innerPadding ->\n  Box(Modifier\n    .padding(innerPadding)\n    .consumeWindowInsets(innerPadding)\n  ) { Content() }\n}',
      'Plain padding does not consume the insets, so a Scaffold or bar further in pads for them again.',
    ),
  padList: () =>
    snippet(
      'kotlin',
      'LazyColumn(\n  contentPadding =\n    WindowInsets.safeDrawing.asPaddingValues(),\n) {\n  items(rows) { Item(it) }\n}',
      'In a Scaffold, pass its innerPadding as contentPadding.',
    ),
  avoidGestures: (side) =>
    snippet(
      'kotlin',
      padded('safeGesturesPadding()'),
      (side === 'left' || side === 'right') &&
        'A slider can claim the edge instead, with Modifier.systemGestureExclusion().',
    ),
  avoidKeyboard: () =>
    snippet(
      'kotlin',
      'Column(Modifier\n  .imePadding()\n  .verticalScroll(rememberScrollState())\n) { Content() }',
      'Keep windowSoftInputMode="adjustResize" in the manifest.',
      "A Scaffold's default insets leave the keyboard out.",
    ),
};
