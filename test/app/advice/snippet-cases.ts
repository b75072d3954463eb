import { frameworkSchema, type Framework, type Snippet } from '#app/model/frameworks';
import { findingSnippet, styleSnippet } from '#app/advice/snippets/snippets';
import { inspect } from '#app/inspect';
import { parseHex } from '#app/model/color/rgb';
import { CAUSES, RULES, type Finding } from '#app/model/finding';
import { SIDES } from '#app/model/geometry';
import type { Style } from '#app/model/style';
import type { Capture } from '#app/model/capture';
import { opposite } from '#app/model/ink';
import { UNKNOWN_SCREEN } from '#app/model/screen';
import { BAR_NAMES, type Shade, type Theme } from '#app/model/terms';
import { DARK, LIGHT, Phone } from '#test/support/drawn-phone';

export const PAGES = { light: '#f0e8d2', dark: '#14181e' };

/** A plain page in that theme, really measured. Its icons are right unless `shades` says otherwise. */
export function drawnOn(
  apiLevel: number,
  theme: Theme,
  shades: { status?: Shade; buttons?: Shade } = {},
): Capture {
  const ink = (shade: Shade = opposite(theme)) => (shade === 'dark' ? DARK : LIGHT);
  const { pixels } = new Phone(parseHex(PAGES[theme]))
    .statusBar(ink(shades.status))
    .buttons(ink(shades.buttons));
  const device = { id: 'serial', name: 'Pixel', os: 'Android', apiLevel };
  return inspect(
    theme,
    pixels,
    { ...UNKNOWN_SCREEN, platform: 'android', theme, device },
    { minContrast: 3 },
  );
}

export const findingOf = (rule: string, more: Partial<Finding> = {}): Finding => ({
  rule,
  severity: 'error',
  message: '',
  bar: 'statusBar',
  ...more,
});

export const withCause = (finding: Finding, id: string): Finding => ({
  ...finding,
  cause: { id, message: '', evidence: [] },
});

/** White status icons on a pale page. */
export const PALE = drawnOn(35, 'light', { status: 'light' });

export function onAndroid(apiLevel: number, targetSdk = apiLevel): Capture {
  return {
    ...PALE,
    device: { id: 'serial', name: 'Pixel', os: 'Android', apiLevel },
    app: {
      id: 'dev.example',
      targetSdk,
      requestedIcons: { statusBar: null, navigationBar: null },
      secure: false,
    },
  };
}

export function onIos(version: number): Capture {
  return {
    ...PALE,
    platform: 'ios',
    device: { id: 'udid', name: 'iPhone', os: `iOS ${version}.1`, apiLevel: null },
  };
}

const everything = (on: boolean): Required<Style> => ({
  statusIcons: on ? 'dark' : 'light',
  navigationIcons: on ? 'light' : 'dark',
  statusColor: on ? '#f0e8d2' : '#00000000',
  navigationColor: on ? '#10203040' : '#ffffff',
  dividerColor: '#cccccc',
  statusContrastEnforced: on,
  navigationContrastEnforced: on,
  statusScrim: on ? { color: '#ffffff', alpha: 0.73 } : { color: '#000000', alpha: 0.42 },
  navigationScrim: { color: '#000000', alpha: 0.54 },
  edgeToEdge: on,
  statusVisible: on,
  navigationVisible: on,
});

/** Every field at once, and every field alone. */
export const STYLES: Style[] = [true, false].flatMap((on) => [
  everything(on),
  ...Object.entries(everything(on)).map(([field, value]) => ({ [field]: value })),
]);

const FINDINGS: Finding[] = RULES.flatMap((rule) => [
  ...BAR_NAMES.map((bar) => findingOf(rule, { bar })),
  ...SIDES.flatMap((side) =>
    [false, true].map((inList) => findingOf(rule, { element: { name: '', side, overlapDp: 8, inList } })),
  ),
  ...(['low-contrast', 'bar-seam', 'control-under-bar'].includes(rule) ? CAUSES : []).flatMap((cause) =>
    BAR_NAMES.map((bar) => withCause(findingOf(rule, { bar }), cause)),
  ),
]);

function withSeams(capture: Capture): Capture {
  const seam = { bar: '#000000', app: PAGES[capture.appTheme ?? 'light'] };
  return {
    ...capture,
    statusBar: { ...capture.statusBar, seam },
    navigationBar: { ...capture.navigationBar, seam },
  };
}

const NIGHT = drawnOn(34, 'dark', { status: 'dark', buttons: 'dark' });
export const SIDEWAYS: Capture = {
  ...PALE,
  navigationBar: { ...PALE.navigationBar, band: { x: 1500, y: 0, width: 96, height: 800 } },
};

/** Each is a screen's captures, of which the first shows the finding. */
const SCREENS: [Capture, ...Capture[]][] = [
  [withSeams(PALE)],
  [withSeams(NIGHT)],
  [withSeams(NIGHT), onAndroid(34)],
  [SIDEWAYS],
  [{ ...PALE, device: null }],
  [onIos(27)],
  ...[21, 25, 29, 34].map((level): [Capture] => [onAndroid(level)]),
];

/** Each distinct snippet that those styles, findings and screens give. */
export function everySnippet(): (Snippet & { framework: Framework })[] {
  const all = frameworkSchema.options.flatMap((framework) =>
    SCREENS.flatMap((variants) => [
      ...STYLES.map((style) => styleSnippet(style, variants[0], framework)),
      ...FINDINGS.map((finding) => findingSnippet(finding, variants[0], framework, variants)),
    ]).flatMap((snippet) => (snippet ? { ...snippet, framework } : [])),
  );
  return [...new Map(all.map((snippet) => [snippet.code, snippet])).values()];
}
