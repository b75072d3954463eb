import type { Side } from '../../model/geometry';
import type { StyleField } from '../../model/style';
import { swiftArguments } from './colors';
import type { BarPlan, Recipes } from './recipes';
import { indent, paragraphs, snippet, type Source } from './source';
import { choice, isSet, varies, type Themed } from './themed';

export const ANDROID_ONLY: readonly StyleField[] = [
  'navigationIcons',
  'statusColor',
  'navigationColor',
  'dividerColor',
  'statusContrastEnforced',
  'navigationContrastEnforced',
];

const PLIST_TRAP = 'This is ignored if UIViewControllerBasedStatusBarAppearance is NO.';

const override = (property: string, type: string, value: Source): Source => {
  const head = `override var ${property}: ${type} {`;
  return [head.length > 55 ? head.replace(': ', ':\n    ') : head, indent(2, value), '}'];
};
const pin = (view: string, side: Side, to: string, toSide = side) =>
  `${view}.${side}Anchor.constraint(\n  equalTo: ${to}.${toSide}Anchor),`;
const activate = (...pins: Source[]) => ['NSLayoutConstraint.activate([', indent(2, pins), '])'];
const SAFE_GUIDE = 'let safe = view.safeAreaLayoutGuide';

/** A controller's traits hold the app's own theme, which overrideUserInterfaceStyle may set apart from the system's. */
const IS_DARK = 'traitCollection.userInterfaceStyle == .dark';

/** A colour that follows the theme by itself. */
export function dynamicColor(color: Themed<string>, otherwise: string): string {
  const shown = (each: string | undefined) => (each ? `UIColor(${swiftArguments(each)})` : otherwise);
  if (!varies(color)) return shown(color.dark);
  return `UIColor { $0.userInterfaceStyle == .dark\n    ? ${shown(color.dark)}\n    : ${shown(color.light)} }`;
}

function scrim({ name: bar, paint }: BarPlan): Source {
  const side = bar === 'status' ? 'top' : 'bottom';
  const name = `${side}Scrim`;
  return (
    isSet(paint) && [
      `let ${name} = UIView()`,
      `${name}.backgroundColor =\n  ${dynamicColor(paint, '.clear')}`,
      `${name}\n  .translatesAutoresizingMaskIntoConstraints = false`,
      `view.addSubview(${name})`,
      activate(
        (['left', 'right', side] as const).map((edge) => pin(name, edge, 'view')),
        pin(name, side === 'top' ? 'bottom' : 'top', 'safe', side),
      ),
    ]
  );
}

function statusStyle({ icons }: BarPlan): Source {
  const style = choice(IS_DARK, icons, (shade) =>
    shade ? `.${shade}Content` : 'super.preferredStatusBarStyle',
  );
  return (
    isSet(icons) && [
      override('preferredStatusBarStyle', 'UIStatusBarStyle', style.replace(' ? ', '\n    ? ')),
      '',
      '// In your UINavigationController subclass, or it',
      '// answers in place of this controller.',
      override('childForStatusBarStyle', 'UIViewController?', 'topViewController'),
    ]
  );
}

export const UIKIT: Recipes = {
  platform: 'ios',
  lacks: ANDROID_ONLY,
  rotationTrap: 'Call setNeedsStatusBarAppearanceUpdate() in viewWillTransition(to:with:).',
  style({ status, navigation, bars, edgeToEdge }) {
    const scrims = indent(2, bars.map(scrim));
    return snippet(
      'swift',
      paragraphs(
        status.visible !== undefined && override('prefersStatusBarHidden', 'Bool', String(!status.visible)),
        navigation.visible !== undefined &&
          override('prefersHomeIndicatorAutoHidden', 'Bool', String(!navigation.visible)),
        (scrims.length > 0 || edgeToEdge !== undefined) && [
          'override func viewDidLoad() {',
          '  super.viewDidLoad()',
          edgeToEdge !== undefined && `  edgesForExtendedLayout = ${edgeToEdge ? '.all' : '[]'}`,
          scrims.length > 0 && [`  ${SAFE_GUIDE}`, scrims],
          '}',
        ],
        statusStyle(status),
      ),
      isSet(status.icons) && PLIST_TRAP,
    );
  },
  drawBehind: (color) =>
    snippet(
      'swift',
      [
        `view.backgroundColor =\n  ${dynamicColor(color, '.systemBackground')}`,
        SAFE_GUIDE,
        activate(pin('content', 'top', 'safe'), pin('content', 'bottom', 'safe')),
      ],
      'Pin backgrounds to the view, and only content to the safe area.',
    ),
  pad: (sides) =>
    snippet(
      'swift',
      [SAFE_GUIDE, activate(sides.map((side) => pin('content', side, 'safe')))],
      'safeAreaInsets is zero until the view is on screen, so prefer the guide.',
    ),
  padOnce: () =>
    snippet(
      'swift',
      'list.contentInsetAdjustmentBehavior = .never',
      'For a scroll view that is pinned to the safe area already.',
    ),
  padList: () =>
    snippet(
      'swift',
      'list.contentInsetAdjustmentBehavior = .always',
      'Pin the list to the edges of the view, so that it still scrolls under the bars.',
    ),
  avoidGestures: (side) =>
    snippet(
      'swift',
      `override var\n    preferredScreenEdgesDeferringSystemGestures:\n    UIRectEdge { .${side} }`,
      'The system then needs a second swipe. Where you can, move the control into the safe area.',
    ),
  avoidKeyboard: () =>
    snippet(
      'swift',
      ['let keyboard = view.keyboardLayoutGuide', activate(pin('content', 'bottom', 'keyboard', 'top'))],
      'keyboardLayoutGuide needs iOS 15.',
    ),
};
