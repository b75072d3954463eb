import { opposite } from '../../model/ink';
import type { Side } from '../../model/geometry';
import type { BarPlan, Recipes } from './recipes';
import { indent, paragraphs, snippet, type Source } from './source';
import { choice, isSet, varies } from './themed';
import { ANDROID_ONLY, dynamicColor } from './uikit';

const EDGES: Record<Side, string> = { left: 'leading', top: 'top', right: 'trailing', bottom: 'bottom' };

function modified(...modifiers: Source[]): Source {
  const lines = indent(2, modifiers);
  return lines.length > 0 && ['content', lines];
}

/** Each call is guarded, as the app's oldest iOS is not the simulator's. */
function barScheme({ icons }: BarPlan): Source {
  const scheme = choice('theme == .dark', icons, (shade) => (shade ? `.${opposite(shade)}` : 'nil'));
  return [
    '// Apply it with .modifier(StatusIcons()).',
    'struct StatusIcons: ViewModifier {',
    varies(icons) && '  @Environment(\\.colorScheme) private var theme',
    '',
    '  func body(content: Content) -> some View {',
    '    // The scheme names the background.',
    `    let scheme: ColorScheme? =\n      ${scheme}`,
    '    if #available(iOS 27, *) {',
    '      content\n        .toolbarColorScheme(scheme, for: .statusBar)',
    '    } else if #available(iOS 16, *) {',
    '      content',
    '        .toolbarColorScheme(scheme, for: .navigationBar)',
    '        .toolbarBackground(',
    '          scheme == nil ? .automatic : .visible,',
    '          for: .navigationBar)',
    '    } else {',
    '      content',
    '    }',
    '  }',
    '}',
  ];
}

function scrim({ name, paint }: BarPlan): Source {
  // A background colour runs on into the safe area that its view touches.
  return (
    isSet(paint) && [
      `.overlay(alignment: .${name === 'status' ? 'top' : 'bottom'}) {`,
      '  Color.clear.frame(height: 0).background(Color(',
      indent(4, `${dynamicColor(paint, '.clear')}))`),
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
    const hasShade = isSet(status.icons);
    return snippet(
      'swift',
      paragraphs(
        hasShade && barScheme(status),
        modified(
          edgeToEdge && '.ignoresSafeArea()',
          status.visible !== undefined && `.statusBarHidden(${String(!status.visible)})`,
          navigation.visible !== undefined &&
            `.persistentSystemOverlays(.${navigation.visible ? 'visible' : 'hidden'})`,
          bars.map(scrim),
        ),
      ),
      hasShade && [
        'The first branch needs Xcode 27. Up to iOS 26 this works inside a NavigationStack whose bar is showing.',
        'Before iOS 16, override preferredStatusBarStyle in a UIHostingController subclass.',
      ],
      navigation.visible !== undefined && 'persistentSystemOverlays needs iOS 16.',
      edgeToEdge === false && 'Content keeps to the safe area unless it has ignoresSafeArea.',
    );
  },
  drawBehind: (color) =>
    snippet(
      'swift',
      modified(
        '.frame(maxWidth: .infinity, maxHeight: .infinity)',
        '.background {',
        indent(2, `Color(${dynamicColor(color, '.systemBackground')})`),
        '    .ignoresSafeArea()',
        '}',
      ),
      'Put ignoresSafeArea on the background alone.',
    ),
  pad: (sides) =>
    snippet(
      'swift',
      sides.length > 1
        ? modified('.ignoresSafeArea(edges: .vertical)')
        : modified(sides.map((side) => `.safeAreaInset(edge: .${EDGES[side]}) { controls }`)),
      'Take ignoresSafeArea off every view around the control, and put it on the background.',
    ),
  padOnce: (side) =>
    snippet(
      'swift',
      modified(`.padding(.${EDGES[side]}, 0)`),
      'Content keeps to the safe area by itself, so do not pad it by safeAreaInsets too.',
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
      'defersSystemGestures needs iOS 16.',
    ),
  avoidKeyboard: () =>
    snippet(
      'swift',
      'ScrollView { content }\n  .ignoresSafeArea(.container, edges: .top)',
      'A bare ignoresSafeArea() ignores the keyboard too: name the .container region.',
    ),
};
