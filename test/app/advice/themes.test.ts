import { describe, expect, it } from 'vitest';
import { findingSnippet, styleSnippet } from '#app/advice/snippets/snippets';
import type { Capture } from '#app/model/capture';
import { frameworkSchema, type Framework } from '#app/model/frameworks';
import { drawnOn, findingOf, withCause } from './snippet-cases';

const FRAMEWORKS = frameworkSchema.options;
const WHITE_BY_DAY = drawnOn(35, 'light', { status: 'light' });
const DARK_BY_NIGHT = drawnOn(35, 'dark', { status: 'dark' });
const ASKS_THE_SYSTEM =
  /isSystemInDarkTheme|UI_MODE_NIGHT|useColorScheme|prefers-color-scheme|platformBrightness|values-night/;

const oneLine = (code = '') => code.replace(/\/\/.*/g, '').replace(/\s+/g, ' ');
const fixOf = (framework: Framework, capture: Capture, ...others: Capture[]) =>
  oneLine(findingSnippet(capture.findings[0]!, capture, framework, [capture, ...others])?.code);

const flutter = (night: string, day: string, iosNight: string, iosDay: string) =>
  `statusBarIconBrightness: dark ? ${night} : ${day}, statusBarBrightness: dark ? ${iosNight} : ${iosDay},`;
const FLUTTER_USUAL = flutter('Brightness.light', 'Brightness.dark', 'Brightness.dark', 'Brightness.light');

/** "Light" names the icons in some of these and the background in others. */
const DARK_BY_DAY_LIGHT_BY_NIGHT: Record<Framework, string> = {
  compose: 'isAppearanceLightStatusBars = !darkTheme',
  'views-kotlin': 'isAppearanceLightStatusBars = !darkTheme',
  'views-java': 'setAppearanceLightStatusBars(!darkTheme)',
  'views-xml': 'windowLightStatusBar">true</item> <!-- In your dark theme',
  flutter: FLUTTER_USUAL,
  'flutter-appbar': FLUTTER_USUAL,
  'flutter-systemchrome': FLUTTER_USUAL,
  'react-native': "dark ? 'light-content' : 'dark-content'",
  'react-native-edge-to-edge': "statusBar: dark ? 'light' : 'dark'",
  expo: "<StatusBar style={dark ? 'light' : 'dark'}",
  capacitor: 'dark ? SystemBarsStyle.Dark : SystemBarsStyle.Light, bar: SystemBarType.StatusBar',
  uikit: '== .dark ? .lightContent : .darkContent',
  swiftui: 'theme == .dark ? .dark : .light',
};

/** Where a shade would stay on into the dark theme, that theme is given its own back. */
const DARK_BY_DAY_ONLY: Record<Framework, string> = {
  ...DARK_BY_DAY_LIGHT_BY_NIGHT,
  'views-kotlin': 'if (!darkTheme) { bars.isAppearanceLightStatusBars = true }',
  'views-java': 'if (!darkTheme) { bars.setAppearanceLightStatusBars(true); }',
  'views-xml': 'In your light theme only',
  'react-native': '{!dark && ( <StatusBar barStyle="dark-content" /> )}',
  'react-native-edge-to-edge': "{!dark && ( <SystemBars style={{ statusBar: 'dark' }} /> )}",
  expo: '{!dark && ( <StatusBar style="dark" /> )}',
  uikit: '== .dark ? super.preferredStatusBarStyle : .darkContent',
  swiftui: 'theme == .dark ? nil : .light',
};

describe.each(FRAMEWORKS)('%s', (framework) => {
  it("cures the light theme alone, by the app's own theme", () => {
    expect(fixOf(framework, WHITE_BY_DAY)).toContain(DARK_BY_DAY_ONLY[framework]);
    expect(fixOf(framework, WHITE_BY_DAY)).not.toMatch(ASKS_THE_SYSTEM);
  });

  it('is right for both themes once both are measured, whichever showed the fault', () => {
    expect(fixOf(framework, WHITE_BY_DAY, DARK_BY_NIGHT)).toContain(DARK_BY_DAY_LIGHT_BY_NIGHT[framework]);
    expect(fixOf(framework, DARK_BY_NIGHT, WHITE_BY_DAY)).toBe(fixOf(framework, WHITE_BY_DAY, DARK_BY_NIGHT));
  });

  it('never asks the system for an app that has a theme of its own', () => {
    const stillLight = { ...WHITE_BY_DAY, theme: 'dark' } as const;
    const finding = withCause(findingOf('style-ignores-theme'), 'follows-system-theme');
    const code = oneLine(
      findingSnippet(finding, stillLight, framework, [stillLight, drawnOn(35, 'light')])?.code,
    );
    expect(code).toMatch(/dark/i);
    expect(code).not.toMatch(ASKS_THE_SYSTEM);
  });
});

it('asks the system where the app was seen to follow it, and has no theme state to read', () => {
  const asking = FRAMEWORKS.filter((each) => ASKS_THE_SYSTEM.test(fixOf(each, WHITE_BY_DAY, DARK_BY_NIGHT)));
  expect(asking).toEqual(['views-xml', 'react-native', 'react-native-edge-to-edge', 'expo', 'capacitor']);
});

it.each<[Framework, string]>([
  ['compose', 'isAppearanceLightNavigationBars = !darkTheme'],
  ['views-kotlin', 'if (!darkTheme) { bars.isAppearanceLightNavigationBars = true }'],
  ['views-java', 'if (!darkTheme) { bars.setAppearanceLightNavigationBars(true); }'],
  ['views-xml', 'windowLightNavigationBar">true'],
  ['flutter', 'systemNavigationBarIconBrightness: dark ? Brightness.light : Brightness.dark'],
  ['react-native', "<NavigationBar barStyle={ dark ? 'light-content' : 'dark-content' }"],
  ['react-native-edge-to-edge', "{!dark && ( <SystemBars style={{ navigationBar: 'dark' }}"],
  ['expo', '{!dark && ( <NavigationBar style="dark" />'],
  ['capacitor', 'dark ? SystemBarsStyle.Dark : SystemBarsStyle.Light, bar: SystemBarType.NavigationBar'],
])('gives the light theme dark buttons in %s', (framework, expected) => {
  expect(oneLine(styleSnippet({ navigationIcons: 'dark' }, WHITE_BY_DAY, framework)?.code)).toContain(
    expected,
  );
});

it('keeps light icons over a dark header to the light theme', () => {
  const codeIn = (framework: Framework) =>
    oneLine(styleSnippet({ statusIcons: 'light' }, WHITE_BY_DAY, framework)?.code);
  expect(codeIn('compose')).toContain('if (!darkTheme) { bars.isAppearanceLightStatusBars = false }');
  expect(codeIn('flutter')).toContain(flutter('null', 'Brightness.light', 'null', 'Brightness.dark'));
  expect(codeIn('capacitor')).toContain(
    'if (!dark) { await SystemBars.setStyle({ style: SystemBarsStyle.Dark,',
  );
});
