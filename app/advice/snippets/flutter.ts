import { opposite } from '../../model/ink';
import type { Shade } from '../../model/terms';
import { argb, TRANSPARENT } from './colors';
import { type BarPlan, type Plan, type Recipes } from './recipes';
import { indent, linesOf, paragraphs, snippet, uses, type Source } from './source';
import { byTheme, choice, isSet, varies, type Themed } from './themed';

type Placement = 'region' | 'appBar' | 'systemChrome';

const TRAPS: Record<Placement, string> = {
  region: 'An AppBar overrides this for the status bar: give it systemOverlayStyle.',
  appBar: 'Avoid the .light and .dark presets: both also ask for a black navigation bar.',
  systemChrome: 'Any AppBar or AnnotatedRegion overrides this, and MaterialApp undoes a call made in main().',
};

const DARK = 'dark';
/** The app's own theme, which themeMode may set apart from the system's. */
const withTheme = (code: Source): Source => [
  uses(DARK, code) && `final ${DARK} = Theme.of(context).brightness ==\n    Brightness.dark;`,
  code,
];

const color = (value: string) =>
  value === TRANSPARENT ? 'Colors.transparent' : `const Color(0x${argb(value)})`;

function field<T>(name: string, value: Themed<T>, render: (each: T) => string): Source {
  const expression = choice(DARK, value, (each) => (each === undefined ? 'null' : render(each)));
  const isLong = (name + (expression.split('\n')[0] ?? '')).length > 46;
  return isSet(value) && `${name}:${isLong ? '\n    ' : ' '}${expression},`;
}

function overlayFields({ status, navigation, dividerColor }: Plan): string[] {
  const brightness = (shade: Shade) => `Brightness.${shade}`;
  return linesOf([
    isSet(status.icons) && '// Android names the icons, iOS the background.',
    field('statusBarIconBrightness', status.icons, brightness),
    field('statusBarBrightness', status.icons, (shade) => brightness(opposite(shade))),
    field('statusBarColor', status.color, color),
    field('systemStatusBarContrastEnforced', status.contrastEnforced, String),
    field('systemNavigationBarIconBrightness', navigation.icons, brightness),
    field('systemNavigationBarColor', navigation.color, color),
    field('systemNavigationBarDividerColor', dividerColor, color),
    field('systemNavigationBarContrastEnforced', navigation.contrastEnforced, String),
  ]);
}

/**
 * A style replaces the app bar's own, in every theme. That one chose the status icons, and its transparent bar colour
 * kept FlutterActivity's 25% black away.
 */
function inPlaceOfAppBars(plan: Plan): Plan {
  const { icons, presentIcons, color } = plan.status;
  const status = {
    ...plan.status,
    icons: byTheme((theme) => icons[theme] ?? presentIcons[theme]),
    color: plan.enforced ? color : byTheme((theme) => color[theme] ?? TRANSPARENT),
  };
  return overlayFields(plan).length > 0 ? { ...plan, status } : plan;
}

function uiMode({ bars, edgeToEdge }: Plan): Source {
  const showing = bars.filter(({ visible }) => visible !== false);
  if (edgeToEdge === undefined && bars.every(({ visible }) => visible === undefined)) return null;
  const overlays = showing
    .map(({ name }) => `SystemUiOverlay.${name === 'status' ? 'top' : 'bottom'}`)
    .join(', ');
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

function scrim({ sides, paint }: BarPlan): Source {
  return (isSet(paint) ? sides : []).map((side) => {
    const across = side === 'top' || side === 'bottom';
    return [
      'Positioned(',
      `  ${side}: 0, ${across ? 'left: 0, right: 0' : 'top: 0, bottom: 0'},`,
      `  ${across ? 'height' : 'width'}: MediaQuery.viewPaddingOf(context).${side},`,
      '  child: ColoredBox(',
      indent(4, `color: ${choice(DARK, paint, (each) => color(each ?? TRANSPARENT))}),`),
      '),',
    ];
  });
}

/** Puts a SystemUiOverlayStyle where it takes effect. `body` is null when it is the user's, unchanged. */
function place(placement: Placement, fields: string[], body: string | null): Source {
  if (fields.length === 0) return body && `return ${body};`;
  const style = (label: string) => [`${label}SystemUiOverlayStyle(`, indent(2, fields), '),'];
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
    shadeSticks: ['status', 'navigation'],
    rotationTrap: 'Set the style in build, not once at start-up, so that it is sent again after a rotation.',
    style(plan) {
      const scrims = indent(2, plan.bars.map(scrim));
      const body = scrims.length > 0 ? ['Stack(children: [', '  content,', ...scrims, '])'].join('\n') : null;
      const fields = overlayFields(placement === 'appBar' ? inPlaceOfAppBars(plan) : plan);
      return snippet(
        'dart',
        paragraphs(uiMode(plan), withTheme(place(placement, fields, body))),
        body &&
          placement === 'appBar' &&
          isSet(plan.status.paint) &&
          'Set extendBodyBehindAppBar, so that the scrim reaches the top.',
        fields.length > 0 && TRAPS[placement],
        fields.length > 0 &&
          placement === 'appBar' &&
          plan.enforced &&
          'For Android 14 and earlier, give this style a transparent status bar too.',
        plan.bars.some(({ color }) => varies(color)) &&
          'A null colour keeps the last one set, so give the other theme its own.',
        fields.length > 0 &&
          placement === 'region' &&
          'Keep the region outside any SafeArea, or Flutter will not find it.',
      );
    },
    drawBehind: (background) =>
      snippet(
        'dart',
        paragraphs(
          '// Once, in initState.\nSystemChrome.setEnabledSystemUIMode(\n  SystemUiMode.edgeToEdge,\n);',
          withTheme([
            'return Scaffold(',
            indent(2, field('backgroundColor', background, color)),
            '  body: SafeArea(child: content),',
            ');',
          ]),
        ),
        'The SafeArea goes inside the Scaffold, or the background stops at the bar.',
        'Before Android 15, also make the bar colours transparent.',
      ),
    pad: (sides) =>
      snippet(
        'dart',
        'return SafeArea(child: content);',
        sides.includes('bottom') &&
          "A bottom sheet's useSafeArea leaves the bottom edge out: wrap its content too.",
      ),
    padOnce: (side) =>
      snippet(
        'dart',
        `return MediaQuery.removePadding(\n  context: context,\n  remove${side === 'top' ? 'Top' : 'Bottom'}: true,\n  child: content,\n);`,
        'Put it just inside the widget that pads by hand. A SafeArea does this by itself; a Padding does not.',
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
