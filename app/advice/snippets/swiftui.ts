import { opposite } from '../../model/ink';
import type { Side } from '../../model/geometry';
import { swiftArguments } from './colors';
import { isBelow, type BarPlan, type Recipes, type Target } from './recipes';
import { capitalized, indent, snippet, type Source } from './source';
import { ANDROID_ONLY } from './uikit';

const EDGES: Record<Side, string> = { left: 'leading', top: 'top', right: 'trailing', bottom: 'bottom' };

function modified(...modifiers: Source[]): Source {
  const lines = indent(2, modifiers);
  return lines.length > 0 && ['content', lines];
}

/** `scheme` is that of the background. */
function barScheme(scheme: string, { iosVersion }: Target): { code: Source; note: Source } {
  if (iosVersion !== null && iosVersion >= 27)
    return {
      code: `.toolbarColorScheme(${scheme}, for: .statusBar)`,
      note: 'The .statusBar placement needs iOS 27.',
    };
  if (isBelow(iosVersion, 16))
    return {
      code: `.preferredColorScheme(${scheme})`,
      note: 'Before iOS 16 this is the only way, and it recolours the content too.',
    };
  return {
    code: [
      `.toolbarColorScheme(${scheme}, for: .navigationBar)`,
      `.toolbarBackground${isBelow(iosVersion, 18) ? '' : 'Visibility'}(\n  .visible, for: .navigationBar)`,
    ],
    note: 'This works inside a NavigationStack whose bar is showing. From iOS 27, use for: .statusBar.',
  };
}

function scrim({ side, paint }: BarPlan): Source {
  // A background colour runs on into the safe area that its view touches.
  return (
    paint && [
      `.overlay(alignment: .${side}) {`,
      '  Color.clear.frame(height: 0).background(',
      `    Color(${swiftArguments(paint, 'opacity')}))`,
      '}',
    ]
  );
}

export const SWIFTUI: Recipes = {
  platform: 'ios',
  lacks: ANDROID_ONLY,
  rotationTrap: 'Put this outside any branch on the size class, so that both orientations get it.',
  style(plan) {
    const { status, navigation, bars, edgeToEdge } = plan;
    const scheme = status.icons && barScheme(`.${opposite(status.icons)}`, plan);
    return snippet(
      'swift',
      modified(
        edgeToEdge && '.ignoresSafeArea()',
        status.icons && `// ${capitalized(status.icons)} icons: the scheme names the background.`,
        scheme?.code,
        status.visible !== undefined && `.statusBarHidden(${String(!status.visible)})`,
        navigation.visible !== undefined &&
          `.persistentSystemOverlays(.${navigation.visible ? 'visible' : 'hidden'})`,
        bars.map(scrim),
      ),
      scheme?.note,
      edgeToEdge === false && 'Content keeps to the safe area unless it has ignoresSafeArea.',
    );
  },
  followTheme: (_bar, target) =>
    snippet(
      'swift',
      modified('// No fixed scheme, so the icons adapt.', barScheme('nil', target).code),
      'Remove any fixed preferredColorScheme or UIStatusBarStyle too.',
    ),
  drawBehind: (color) =>
    snippet(
      'swift',
      modified(
        '.frame(maxWidth: .infinity, maxHeight: .infinity)',
        '.background {',
        `  Color(${color ? swiftArguments(color, 'opacity') : '.systemBackground'})`,
        '    .ignoresSafeArea()',
        '}',
      ),
      'Put ignoresSafeArea on the background alone.',
    ),
  pad: (side) =>
    snippet(
      'swift',
      modified(`.safeAreaInset(edge: .${EDGES[side]}) { controls }`),
      'Take ignoresSafeArea off every view around the control, and put it on the background.',
    ),
  padList: () =>
    snippet(
      'swift',
      'ScrollView { content }\n  .background { backdrop.ignoresSafeArea() }',
      'A scroll view keeps its ends clear of the bars unless it has ignoresSafeArea itself.',
    ),
  avoidGestures: (side) =>
    snippet(
      'swift',
      modified(`.defersSystemGestures(on: .${EDGES[side]})`),
      'The system then needs a second swipe. Where you can, move the control into the safe area.',
    ),
  avoidKeyboard: () =>
    snippet(
      'swift',
      'ScrollView { content }\n  .ignoresSafeArea(.container, edges: .top)',
      'A bare ignoresSafeArea() ignores the keyboard too: name the .container region.',
    ),
};
