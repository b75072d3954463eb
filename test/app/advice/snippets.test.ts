import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { frameworkFor, frameworkSchema, frameworksFor, type Framework } from '#app/model/frameworks';
import { highlight } from '#app/advice/highlight';
import { alphaOf, scrimColor, stack } from '#app/advice/snippets/colors';
import { findingSnippet, styleSnippet } from '#app/advice/snippets/snippets';
import { blend, channelDistance, parseHex, toHex } from '#app/model/color/rgb';
import { RULES } from '#app/model/finding';
import { UNKNOWN_SCREEN } from '#app/model/screen';
import { BAD, BUTTON_UNDER_BAR, GOOD } from '#test/support/sample-report';
import { everySnippet, onAndroid, onIos, STYLES } from './snippet-cases';

const FRAMEWORKS = frameworkSchema.options;
const SCRIM = { color: '#000000', alpha: 0.42 };
const oneLine = (code = '') => code.replace(/\s+/g, ' ');
const codeOf = (...args: Parameters<typeof styleSnippet>) => oneLine(styleSnippet(...args)?.code);
const finding = (rule: string, more = {}) =>
  ({ rule, severity: 'error', message: '', bar: 'statusBar', ...more }) as const;

/** What each API must be told for dark icons, and for light ones. */
type Sense = Partial<Record<Framework, [dark: string, light: string]>>;
const pair = (before: string, dark: string, light: string): [string, string] => [
  before + dark,
  before + light,
];
const flutterStatus = pair(
  'statusBarIconBrightness: Brightness.',
  'dark, statusBarBrightness: Brightness.light',
  'light, statusBarBrightness: Brightness.dark',
);
const flutterNavigation = pair('systemNavigationBarIconBrightness: Brightness.', 'dark', 'light');
const STATUS: Required<Sense> = {
  compose: pair('isAppearanceLightStatusBars = ', 'true', 'false'),
  'views-kotlin': pair('isAppearanceLightStatusBars = ', 'true', 'false'),
  'views-java': pair('setAppearanceLightStatusBars(', 'true', 'false'),
  'views-xml': pair('windowLightStatusBar">', 'true', 'false'),
  flutter: flutterStatus,
  'flutter-appbar': flutterStatus,
  'flutter-systemchrome': flutterStatus,
  'react-native': pair('<StatusBar barStyle="', 'dark-content', 'light-content'),
  'react-native-edge-to-edge': pair("style={{ statusBar: '", 'dark', 'light'),
  expo: pair('<StatusBar style="', 'dark', 'light'),
  capacitor: pair(
    'SystemBarsStyle.',
    'Light, bar: SystemBarType.StatusBar',
    'Dark, bar: SystemBarType.StatusBar',
  ),
  uikit: pair('UIStatusBarStyle { ', '.darkContent', '.lightContent'),
  swiftui: pair('.toolbarColorScheme(', '.light', '.dark'),
};
const NAVIGATION: Sense = {
  compose: pair('isAppearanceLightNavigationBars = ', 'true', 'false'),
  'views-kotlin': pair('isAppearanceLightNavigationBars = ', 'true', 'false'),
  'views-java': pair('setAppearanceLightNavigationBars(', 'true', 'false'),
  'views-xml': pair('windowLightNavigationBar">', 'true', 'false'),
  flutter: flutterNavigation,
  'flutter-appbar': flutterNavigation,
  'flutter-systemchrome': flutterNavigation,
  'react-native': pair('<NavigationBar barStyle="', 'dark-content', 'light-content'),
  'react-native-edge-to-edge': pair("style={{ navigationBar: '", 'dark', 'light'),
  expo: pair('<NavigationBar style="', 'dark', 'light'),
  capacitor: pair(
    'SystemBarsStyle.',
    'Light, bar: SystemBarType.NavigationBar',
    'Dark, bar: SystemBarType.NavigationBar',
  ),
};

describe('what "light" means', () => {
  for (const [field, senses] of Object.entries({ statusIcons: STATUS, navigationIcons: NAVIGATION })) {
    it.each(Object.entries(senses))(`${field} in %s`, (framework, [dark, light]) => {
      expect(codeOf({ [field]: 'dark' }, UNKNOWN_SCREEN, framework as Framework)).toContain(dark);
      expect(codeOf({ [field]: 'light' }, UNKNOWN_SCREEN, framework as Framework)).toContain(light);
    });
  }

  it.each<[Framework, string]>([
    ['compose', 'isAppearanceLightStatusBars = !darkTheme'],
    ['views-kotlin', 'isAppearanceLightStatusBars = night != Configuration.UI_MODE_NIGHT_YES'],
    ['views-java', 'setAppearanceLightStatusBars( night != Configuration.UI_MODE_NIGHT_YES)'],
    ['views-xml', 'values-night/themes.xml --> <item name="android:windowLightStatusBar">false'],
    ['flutter', 'theme == Brightness.dark ? Brightness.light : Brightness.dark'],
    ['flutter-appbar', 'statusBarIconBrightness: icons, statusBarBrightness: theme'],
    ['react-native', "dark ? 'light-content' : 'dark-content'"],
    ['react-native-edge-to-edge', "statusBar: dark ? 'light' : 'dark'"],
    ['expo', "style={dark ? 'light' : 'dark'}"],
    ['capacitor', 'dark.matches ? SystemBarsStyle.Dark : SystemBarsStyle.Light'],
  ])('a dark theme gets light icons in %s', (framework, expected) => {
    expect(oneLine(findingSnippet(finding('style-ignores-theme'), BAD.capture, framework)?.code)).toContain(
      expected,
    );
  });
});

describe('the device', () => {
  it.each(FRAMEWORKS)('gets no bar colour from %s where Android ignores it', (framework) => {
    const code = codeOf(
      { statusColor: '#112233', navigationColor: '#112233', dividerColor: '#445566' },
      onAndroid(35),
      framework,
    );
    expect(code).not.toMatch(/(status|navigation)Bar(Divider)?Color/i);
    expect(code).toMatch(/112233|red: 0.07/);
  });

  it('gets a bar colour, alpha first, while the app targets an older SDK', () => {
    expect(codeOf({ statusColor: '#11223380' }, onAndroid(36, 34), 'views-kotlin')).toContain(
      'statusBarColor = 0x80112233.toInt()',
    );
  });

  it.each([
    [22, 'statusIcons', 'Status'],
    [25, 'navigationIcons', 'Navigation'],
  ])('on API %i gets a scrim for dark %s', (level, field, bar) => {
    const snippet = styleSnippet({ [field]: 'dark' }, onAndroid(level), 'views-kotlin');
    expect(snippet?.code).toContain(`isAppearanceLight${bar}Bars = false`);
    expect(snippet?.code).toContain('0x6C000000');
    expect(snippet?.notes[0]).toContain(`API ${level} has no dark`);
    expect(codeOf({ [field]: 'dark' }, onAndroid(level + 1), 'views-kotlin')).toContain('Bars = true');
  });

  it('goes edge to edge by the old routes before API 30', () => {
    expect(codeOf({ edgeToEdge: true }, onAndroid(29), 'views-java')).toContain(
      'SYSTEM_UI_FLAG_LAYOUT_FULLSCREEN',
    );
    expect(codeOf({ edgeToEdge: true }, onAndroid(29), 'views-xml')).toContain('windowTranslucentStatus');
    expect(codeOf({ edgeToEdge: true }, onAndroid(30), 'views-java')).not.toContain('SYSTEM_UI_FLAG');
  });

  it.each([
    [15, '.preferredColorScheme(.dark)'],
    [17, '.toolbarBackground('],
    [26, '.toolbarBackgroundVisibility('],
    [27, '(.dark, for: .statusBar)'],
  ])('on iOS %i gets the SwiftUI that it has', (version, expected) => {
    expect(codeOf({ statusIcons: 'light' }, onIos(version), 'swiftui')).toContain(expected);
  });
});

describe.each(FRAMEWORKS)('%s', (framework) => {
  it('has nothing for an empty style or a rule that it does not know', () => {
    expect(styleSnippet({}, UNKNOWN_SCREEN, framework)).toBeNull();
    expect(findingSnippet(finding('from-a-later-release'), BAD.capture, framework)).toBeNull();
  });

  it('answers every field with code, or says why not', () => {
    for (const screen of [UNKNOWN_SCREEN, onAndroid(36)]) {
      const silent = STYLES.filter((style) => {
        const { code, notes } = styleSnippet(style, screen, framework)!;
        return code.split('\n').every((line) => line.startsWith('//')) && notes.length === 0;
      });
      expect(silent).toEqual([]);
    }
  });

  it('paints a scrim no lighter than was asked', () => {
    expect(codeOf({ statusScrim: SCRIM }, onAndroid(35), framework)).toMatch(
      /6C000000|#0000006c|white: 0, \w+: 0.42/,
    );
  });

  it('has a fix for every rule about the app', () => {
    expect(RULES.filter((rule) => !findingSnippet(finding(rule), BAD.capture, framework))).toEqual([
      'icons-unread',
      'style-not-applied',
    ]);
  });

  it('has no fix for what the system owns', () => {
    const capture = { ...BAD.capture, statusBar: { ...BAD.capture.statusBar, owner: 'system' as const } };
    expect(findingSnippet(finding('low-contrast'), capture, framework)).toBeNull();
  });
});

describe('findings', () => {
  it.each<[Framework, string, string, string]>([
    ['views-kotlin', 'updatePadding(bottom = safe.bottom)', 'clipToPadding = false', 'Type.ime()'],
    ['views-xml', 'fitsSystemWindows', 'clipToPadding="false"', 'adjustResize'],
    ['compose', 'safeDrawingPadding()', 'contentPadding', 'imePadding()'],
    ['flutter', 'SafeArea(', 'MediaQuery.paddingOf', 'viewInsetsOf'],
    ['expo', 'paddingBottom: insets.bottom', 'contentContainerStyle', 'KeyboardAvoidingView'],
    ['uikit', 'safe.bottomAnchor', 'contentInsetAdjustmentBehavior', 'keyboardLayoutGuide'],
  ])('in %s pad a control, a list and a form each in its own way', (framework, control, list, form) => {
    const fix = (more: object) =>
      findingSnippet({ ...BUTTON_UNDER_BAR, ...more }, BAD.capture, framework)?.code;
    expect(fix({})).toContain(control);
    expect(fix({ element: { ...BUTTON_UNDER_BAR.element, inList: true } })).toContain(list);
    expect(fix({ rule: 'input-under-keyboard' })).toContain(form);
  });

  it('gives the recommended shade for low contrast', () => {
    expect(findingSnippet(BAD.capture.findings[0]!, BAD.capture, 'expo')?.code).toContain('style="dark"');
  });

  it('gives a scrim for a busy backdrop, though this frame passes without', () => {
    expect(findingSnippet(finding('busy-backdrop'), GOOD.capture, 'flutter')?.code).toContain('0x6C000000');
  });

  it('gives a bar colour, not a scrim, to an app that stops at the bar', () => {
    const statusBar = {
      ...BAD.capture.statusBar,
      recommendation: { icons: 'light' as const, scrim: SCRIM, contrast: 3 },
    };
    const capture = { ...onAndroid(33), statusBar, findings: [finding('not-edge-to-edge')] };
    const color = statusBar.nearestColor!.color.slice(1).toUpperCase();
    expect(findingSnippet(finding('low-contrast'), capture, 'views-java')?.code).toContain(
      `setStatusBarColor(0xFF${color})`,
    );
  });
});

describe('every snippet', () => {
  const snippets = everySnippet();

  it('fits a narrow panel', () => {
    const lines = new Set(
      snippets.flatMap(({ code, language }) => (language === 'xml' ? [] : code.split('\n'))),
    );
    expect([...lines].filter((line) => line.length > 58)).toEqual([]);
    expect(snippets.filter(({ notes }) => notes.length > 3)).toEqual([]);
  });

  it('is highlighted without losing a character', () => {
    const rejoined = snippets.map(({ code, language }) =>
      highlight(code, language)
        .map(({ text }) => text)
        .join(''),
    );
    expect(rejoined).toEqual(snippets.map(({ code }) => code));
  });
});

it('tells keywords, types, strings, literals and comments apart', () => {
  const tokens = highlight('val a = Box("b", true) // c', 'kotlin').filter(({ kind }) => kind !== 'plain');
  expect(tokens.map(({ kind, text }) => `${kind} ${text}`)).toEqual([
    'keyword val',
    'type Box',
    'string "b"',
    'literal true',
    'comment // c',
  ]);
});

it('keeps the preferred framework only where it runs', () => {
  expect(frameworkFor('ios', 'flutter')).toBe('flutter');
  expect(frameworkFor('ios', 'views-java')).toBe('uikit');
  expect(frameworkFor('android', 'swiftui')).toBe('compose');
  expect(frameworksFor('unknown')).toEqual(FRAMEWORKS);
});

it('stacks two translucent colours into one that looks the same', () => {
  const byte = fc.integer({ min: 0, max: 255 });
  const rgb = fc.tuple(byte, byte, byte);
  const layer = fc
    .tuple(rgb, byte)
    .map(([color, alpha]) => scrimColor({ color: toHex(color), alpha: alpha / 255 }));
  fc.assert(
    fc.property(rgb, layer, layer, (backdrop, under, over) => {
      const paint = (...layers: string[]) =>
        layers.reduce(
          (seen, each) => blend(seen, parseHex(each), alphaOf(each)),
          backdrop as ReturnType<typeof blend>,
        );
      expect(channelDistance(paint(stack(under, over)), paint(under, over))).toBeLessThanOrEqual(2);
    }),
  );
});
