import { opposite } from '../../model/ink';
import { argb } from './colors';
import { type BarPlan, type Plan, type Recipes } from './recipes';
import { capitalized, indent, linesOf, paragraphs, snippet, type Source } from './source';

type Placement = 'region' | 'appBar' | 'systemChrome';

const TRAPS: Record<Placement, string> = {
  region: 'An AppBar overrides this for the status bar: give it systemOverlayStyle.',
  appBar: 'Avoid the .light and .dark presets: both also ask for a black navigation bar.',
  systemChrome: 'Any AppBar or AnnotatedRegion overrides this, and MaterialApp undoes a call made in main().',
};

const color = (value: string) => `Color(0x${argb(value)})`;
const field = (name: string, value: string | boolean | undefined) =>
  value !== undefined &&
  `${name}:${name.length > 30 && value !== true && value !== false ? '\n    ' : ' '}${String(value)},`;

function overlayFields({ status, navigation, dividerColor }: Plan): string[] {
  return linesOf([
    status.icons && [
      '// Android names the icons, iOS the background.',
      field('statusBarIconBrightness', `Brightness.${status.icons}`),
      field('statusBarBrightness', `Brightness.${opposite(status.icons)}`),
    ],
    field('statusBarColor', status.color && color(status.color)),
    field('systemStatusBarContrastEnforced', status.contrastEnforced),
    field('systemNavigationBarIconBrightness', navigation.icons && `Brightness.${navigation.icons}`),
    field('systemNavigationBarColor', navigation.color && color(navigation.color)),
    field('systemNavigationBarDividerColor', dividerColor && color(dividerColor)),
    field('systemNavigationBarContrastEnforced', navigation.contrastEnforced),
  ]);
}

function uiMode({ bars, edgeToEdge }: Plan): Source {
  const showing = bars.filter(({ visible }) => visible !== false);
  if (edgeToEdge === undefined && bars.every(({ visible }) => visible === undefined)) return null;
  const overlays = showing.map(({ side }) => `SystemUiOverlay.${side}`).join(', ');
  return [
    '// Once, in initState.',
    'SystemChrome.setEnabledSystemUIMode(',
    showing.length === bars.length && edgeToEdge !== false
      ? '  SystemUiMode.edgeToEdge,'
      : [
          '  SystemUiMode.manual,',
          `  overlays: ${showing.length === 2 ? 'SystemUiOverlay.values' : `[${overlays}]`},`,
        ],
    ');',
  ];
}

function scrim({ side, paint }: BarPlan): Source {
  return (
    paint && [
      'Positioned(',
      `  ${side}: 0, left: 0, right: 0,`,
      `  height: MediaQuery.viewPaddingOf(context).${side},`,
      `  child: const ColoredBox(\n      color: ${color(paint)}),`,
      '),',
    ]
  );
}

/** Puts a SystemUiOverlayStyle where it takes effect. `body` is null when it is the user's, unchanged. */
function place(placement: Placement, constructor: string, fields: string[], body: string | null): Source {
  if (fields.length === 0) return body && `return ${body};`;
  const style = (label: string) => [`${label}${constructor}(`, indent(2, fields), '),'];
  switch (placement) {
    case 'region':
      return [
        'return AnnotatedRegion<SystemUiOverlayStyle>(',
        indent(2, style('value: '), `child: ${body ?? 'content'},`),
        ');',
      ];
    case 'appBar':
      return [
        'return Scaffold(',
        indent(
          2,
          'appBar: AppBar(',
          indent(2, style('systemOverlayStyle: ')),
          '),',
          `body: ${body ?? 'content'},`,
        ),
        ');',
      ];
    case 'systemChrome':
      return ['SystemChrome.setSystemUIOverlayStyle(', indent(2, style('')), ');', body && `return ${body};`];
  }
}

function flutterRecipes(placement: Placement): Recipes {
  return {
    platform: 'both',
    lacks: [],
    rotationTrap: 'Set the style in build, not once at start-up, so that it is sent again after a rotation.',
    style(plan) {
      const scrims = indent(2, plan.bars.map(scrim));
      const body = scrims.length > 0 ? ['Stack(children: [', '  content,', ...scrims, '])'].join('\n') : null;
      const fields = overlayFields(plan);
      return snippet(
        'dart',
        paragraphs(uiMode(plan), place(placement, 'const SystemUiOverlayStyle', fields, body)),
        body &&
          placement === 'appBar' &&
          plan.status.paint &&
          'Set extendBodyBehindAppBar, so that the scrim reaches the top.',
        fields.length > 0 && TRAPS[placement],
        fields.length > 0 &&
          placement === 'region' &&
          'Keep the region outside any SafeArea, or Flutter will not find it.',
      );
    },
    followTheme(bar) {
      const fields =
        bar === 'statusBar'
          ? ['statusBarIconBrightness: icons,', 'statusBarBrightness: theme,']
          : [`system${capitalized(bar)}IconBrightness: icons,`];
      return snippet(
        'dart',
        [
          'final theme = Theme.of(context).brightness;',
          'final icons = theme == Brightness.dark\n    ? Brightness.light\n    : Brightness.dark;',
          place(placement, 'SystemUiOverlayStyle', fields, null),
        ],
        TRAPS[placement],
      );
    },
    drawBehind: (background) =>
      snippet(
        'dart',
        paragraphs(
          '// Once, in initState.\nSystemChrome.setEnabledSystemUIMode(\n  SystemUiMode.edgeToEdge,\n);',
          [
            'return Scaffold(',
            background && `  backgroundColor: const ${color(background)},`,
            '  body: SafeArea(child: content),',
            ');',
          ],
        ),
        'The SafeArea goes inside the Scaffold, or the background stops at the bar.',
        'Before Android 15, also make the bar colours transparent.',
      ),
    pad: (side) =>
      snippet(
        'dart',
        'return SafeArea(child: content);',
        side === 'bottom' && "A bottom sheet's useSafeArea leaves the bottom edge out: wrap its content too.",
      ),
    padList: () =>
      snippet(
        'dart',
        'return ListView(\n  padding: MediaQuery.paddingOf(context) +\n      const EdgeInsets.all(16),\n  children: rows,\n);',
        'A ListView pads itself until it is given a padding. In a CustomScrollView, use SliverSafeArea.',
      ),
    avoidGestures: () =>
      snippet(
        'dart',
        'return Padding(\n  padding: MediaQuery.systemGestureInsetsOf(context),\n  child: content,\n);',
      ),
    avoidKeyboard: () =>
      snippet(
        'dart',
        'return Padding(\n  padding: EdgeInsets.only(\n    bottom: MediaQuery.viewInsetsOf(context).bottom,\n  ),\n  child: SingleChildScrollView(child: content),\n);',
        'A Scaffold does this for its body unless resizeToAvoidBottomInset is false. A bottom sheet does not.',
      ),
  };
}

export const FLUTTER = flutterRecipes('region');
export const FLUTTER_APP_BAR = flutterRecipes('appBar');
export const FLUTTER_SYSTEM_CHROME = flutterRecipes('systemChrome');
