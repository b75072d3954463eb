import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { frameworkFor, frameworkSchema, frameworksFor, type Framework } from '#app/model/frameworks';
import { highlight } from '#app/advice/highlight';
import { alphaOf, scrimColor, stack } from '#app/advice/snippets/colors';
import { findingSnippet, styleSnippet } from '#app/advice/snippets/snippets';
import { blend, channelDistance, parseHex, toHex } from '#app/model/color/rgb';
import { RULES } from '#app/model/finding';
import { BUTTON_UNDER_BAR, GOOD } from '#test/support/sample-report';
import {
  everySnippet,
  findingOf as finding,
  onAndroid,
  onIos,
  PALE,
  SIDEWAYS,
  STYLES,
  withCause,
} from './snippet-cases';

const FRAMEWORKS = frameworkSchema.options;
const SCRIM = { color: '#000000', alpha: 0.42 };
const oneLine = (code = '') => code.replace(/\s+/g, ' ');
const codeOf = (...args: Parameters<typeof styleSnippet>) => oneLine(styleSnippet(...args)?.code);
const A_FILE = { ...PALE, device: null };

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

  it.each([15, 27])(
    "on iOS %i gets SwiftUI that asks the device, since the app's oldest iOS is unknown",
    (version) => {
      expect(codeOf({ statusIcons: 'light' }, onIos(version), 'swiftui')).toMatch(
        /if #available\(iOS 27, \*\) \{[^}]*for: \.statusBar\) \} else if #available\(iOS 16, \*\)/,
      );
    },
  );

  it('with buttons at the side gets a scrim on both sides, and none at the bottom', () => {
    for (const framework of frameworksFor('android')) {
      const code = codeOf({ navigationScrim: SCRIM }, SIDEWAYS, framework);
      expect(code, framework).toMatch(/LEFT.*RIGHT|CenterStart.*CenterEnd|width: .*left.*width: .*right/);
      expect(code, framework).not.toMatch(/BOTTOM|Bottom|height:|ContrastEnforced/);
    }
  });
});

describe.each(FRAMEWORKS)('%s', (framework) => {
  it('has nothing for an empty style or a rule that it does not know', () => {
    expect(styleSnippet({}, A_FILE, framework)).toBeNull();
    expect(findingSnippet(finding('from-a-later-release'), PALE, framework)).toBeNull();
  });

  it('answers every field with code, or says why not', () => {
    for (const screen of [A_FILE, onAndroid(36)]) {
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
    expect(RULES.filter((rule) => !findingSnippet(finding(rule), PALE, framework))).toEqual([
      'icons-unread',
      'style-not-applied',
    ]);
  });

  it('has no fix for what the system owns', () => {
    const capture = { ...PALE, statusBar: { ...PALE.statusBar, owner: 'system' as const } };
    expect(findingSnippet(finding('low-contrast'), capture, framework)).toBeNull();
  });
});

describe("a framework's own traps", () => {
  it("an AppBar's style keeps what the app bar's own gave: a clear bar, and status icons in both themes", () => {
    const code = codeOf(
      { navigationColor: '#112233' },
      { ...GOOD.capture, device: onAndroid(34).device, hasAppBar: true },
      'flutter',
    );
    expect(code).toMatch(/systemOverlayStyle.*statusBarColor: Colors\.transparent/);
    expect(code).toContain('statusBarIconBrightness: dark ? Brightness.light : Brightness.dark');
  });

  it.each<Framework>(['react-native', 'expo', 'react-native-edge-to-edge'])(
    '%s is told of iOS 27, unless on Android',
    (framework) => {
      const notesOn = (capture: typeof PALE) =>
        styleSnippet({ statusIcons: 'dark' }, capture, framework)?.notes.join();
      expect(notesOn(onIos(27))).toMatch(/UIViewControllerBasedStatusBarAppearance to YES.*0\.88/);
      expect(notesOn(PALE)).not.toContain('iOS');
    },
  );

  it('Capacitor styles the navigation bar only on Android, and has a way for version 7', () => {
    expect(codeOf({ navigationIcons: 'dark' }, PALE, 'capacitor')).toMatch(
      /=== 'android'\) \{.*NavigationBar/,
    );
    expect(codeOf({ statusIcons: 'dark' }, PALE, 'capacitor')).not.toContain('android');
    expect(findingSnippet(BUTTON_UNDER_BAR, PALE, 'capacitor')?.notes.join()).toContain('On Capacitor 7');
    const enforced = withCause(BUTTON_UNDER_BAR, 'edge-to-edge-enforced');
    expect(findingSnippet(enforced, onAndroid(35), 'capacitor')?.code).toContain(
      'adjustMarginsForEdgeToEdge',
    );
  });

  it.each<[Framework, string]>([
    ['compose', 'DialogWindowProvider'],
    ['views-java', 'dialog.getWindow()'],
    ['views-xml', "the dialog's light theme"],
    ['expo', 'dialog.window'],
  ])("%s gets code for a sheet's own window", (framework, expected) => {
    expect(findingSnippet(withCause(finding('low-contrast'), 'own-window'), PALE, framework)?.code).toContain(
      expected,
    );
  });

  it('a new background comes with the icons that it needs', () => {
    const capture = { ...PALE, statusBar: { ...PALE.statusBar, seam: { bar: '#000000', app: '#f0e8d2' } } };
    expect(findingSnippet(finding('bar-seam'), capture, 'compose')?.code).toContain('LightStatusBars = true');
    expect(findingSnippet(finding('bar-seam'), capture, 'flutter')?.notes[0]).toBe(
      'That colour needs dark icons.',
    );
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
    const fix = (more: object) => findingSnippet({ ...BUTTON_UNDER_BAR, ...more }, PALE, framework)?.code;
    expect(fix({})).toContain(control);
    expect(fix({ element: { ...BUTTON_UNDER_BAR.element, inList: true } })).toContain(list);
    expect(fix({ rule: 'input-under-keyboard' })).toContain(form);
  });

  it('gives the recommended shade for low contrast', () => {
    expect(findingSnippet(PALE.findings[0]!, PALE, 'expo')?.code).toContain('style="dark"');
  });

  it('gives a scrim for a busy backdrop, though this frame passes without', () => {
    expect(findingSnippet(finding('busy-backdrop'), GOOD.capture, 'flutter')?.code).toContain('0x6C000000');
  });

  it('gives a bar colour, not a scrim, to an app that stops at the bar', () => {
    const statusBar = {
      ...PALE.statusBar,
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
    expect(snippets.filter(({ notes }) => notes.length > 4)).toEqual([]);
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
