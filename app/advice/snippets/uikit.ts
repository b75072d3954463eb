import type { Side } from '../../model/geometry';
import type { StyleField } from '../../model/style';
import { swiftArguments } from './colors';
import type { BarPlan, Recipes } from './recipes';
import { indent, paragraphs, snippet, type Source } from './source';

export const ANDROID_ONLY: readonly StyleField[] = [
  'navigationIcons',
  'statusColor',
  'navigationColor',
  'dividerColor',
  'statusContrastEnforced',
  'navigationContrastEnforced',
];

const CONTAINER_TRAP =
  'In a navigation controller, forward childForStatusBarStyle to the top view controller.';
const PLIST_TRAP = 'This is ignored if UIViewControllerBasedStatusBarAppearance is NO.';

const override = (property: string, type: string, value: Source): Source => {
  const head = `override var ${property}: ${type} {`;
  return [head.length > 55 ? head.replace(': ', ':\n    ') : head, indent(2, value), '}'];
};
const pin = (view: string, side: Side, to: string, toSide = side) =>
  `${view}.${side}Anchor.constraint(\n  equalTo: ${to}.${toSide}Anchor),`;
const activate = (...pins: Source[]) => ['NSLayoutConstraint.activate([', indent(2, pins), '])'];
const SAFE_GUIDE = 'let safe = view.safeAreaLayoutGuide';

function scrim({ side, paint }: BarPlan): Source {
  const name = `${side}Scrim`;
  return (
    paint && [
      `let ${name} = UIView()`,
      `${name}.backgroundColor =\n  UIColor(${swiftArguments(paint, 'alpha')})`,
      `${name}\n  .translatesAutoresizingMaskIntoConstraints = false`,
      `view.addSubview(${name})`,
      activate(
        (['left', 'right', side] as const).map((edge) => pin(name, edge, 'view')),
        pin(name, side === 'top' ? 'bottom' : 'top', 'safe', side),
      ),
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
        status.icons && override('preferredStatusBarStyle', 'UIStatusBarStyle', `.${status.icons}Content`),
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
      ),
      status.icons && [CONTAINER_TRAP, PLIST_TRAP],
    );
  },
  followTheme: () =>
    snippet(
      'swift',
      override(
        'preferredStatusBarStyle',
        'UIStatusBarStyle',
        '.default // Adapts, where a fixed style cannot.',
      ),
      CONTAINER_TRAP,
      PLIST_TRAP,
    ),
  drawBehind: (color) =>
    snippet(
      'swift',
      [
        `view.backgroundColor =\n  ${color ? `UIColor(${swiftArguments(color, 'alpha')})` : '.systemBackground'}`,
        SAFE_GUIDE,
        activate(pin('content', 'top', 'safe'), pin('content', 'bottom', 'safe')),
      ],
      'Pin backgrounds to the view, and only content to the safe area.',
    ),
  pad: (side) =>
    snippet(
      'swift',
      [SAFE_GUIDE, activate(pin('content', side, 'safe'))],
      'safeAreaInsets is zero until the view is on screen, so prefer the guide.',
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
