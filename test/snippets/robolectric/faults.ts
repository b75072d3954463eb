import type { Capture } from '#app/model/capture';
import type { Finding } from '#app/model/finding';
import type { Theme } from '#app/model/terms';
import { drawnOn, findingOf, PAGES, withCause } from '../../app/advice/snippet-cases';
import type { Items, Seen } from './observe';

/** A broken app, what Edgewise sees of it, and what the fix must make of it. */
export interface Fault {
  name: string;
  items?: Partial<Record<Theme, Items>>;
  setUp?: string;
  landscape?: true;
  apiLevels?: number[];
  /** A theme cannot cure it: the app's code overrules the theme, or the fix is in a layout. */
  needsCode?: true;
  /** The finding, its capture, and any other captures of that screen. */
  see(apiLevel: number): [Finding, Capture, ...Capture[]];
  /** What the fix changes, in each theme. All else must stay as it was. */
  changes: Partial<Record<Theme, Partial<Seen>>>;
}

const DARK_ICONS = { windowLightStatusBar: true, windowLightNavigationBar: true };
const CLEAR_BARS = {
  statusBarColor: '#00000000',
  navigationBarColor: '#00000000',
  enforceNavigationBarContrast: false,
};
export const EDGE_TO_EDGE = 'WindowCompat.setDecorFitsSystemWindows(getWindow(), false);';

/** An edge-to-edge app that is right in both themes. */
export const SOUND: Record<Theme, Items> = {
  light: {
    ...CLEAR_BARS,
    ...DARK_ICONS,
    colorBackground: PAGES.light,
    windowBackground: '?android:colorBackground',
  },
  dark: { ...CLEAR_BARS, colorBackground: PAGES.dark, windowBackground: '?android:colorBackground' },
};

const first = (capture: Capture, ...others: Capture[]): ReturnType<Fault['see']> => [
  capture.findings[0]!,
  capture,
  ...others,
];
const because = (cause: string, capture: Capture, ...others: Capture[]): ReturnType<Fault['see']> => [
  withCause(capture.findings[0]!, cause),
  capture,
  ...others,
];
const underBar =
  (inList: boolean) =>
  (level: number): ReturnType<Fault['see']> => [
    findingOf('control-under-bar', { element: { name: '', side: 'bottom', overlapDp: 56, inList } }),
    drawnOn(level, 'light'),
  ];

/** White buttons on a backdrop that only a scrim can cure, with Android's own scrim already behind them. */
function needingScrim(level: number, band?: object): ReturnType<Fault['see']> {
  const capture = drawnOn(level, 'dark');
  const recommendation = { icons: 'light', scrim: { color: '#000000', alpha: 0.5 }, contrast: 3 } as const;
  const navigationBar = { ...capture.navigationBar, recommendation, ...(band && { band }) };
  const findings = [withCause(findingOf('bar-seam', { bar: 'navigationBar' }), 'system-scrim')];
  return [findingOf('low-contrast', { bar: 'navigationBar' }), { ...capture, navigationBar, findings }];
}
const WHITE_UNDER_SCRIM = {
  dark: { enforceNavigationBarContrast: true, windowBackground: '@android:color/white' },
};

export const FAULTS: Fault[] = [
  {
    name: 'white icons in the light theme',
    items: { light: { windowLightStatusBar: false } },
    see: (level) => first(drawnOn(level, 'light', { status: 'light' })),
    changes: { light: { statusIcons: 'dark' } },
  },
  {
    name: 'dark icons in the dark theme',
    items: { dark: { windowLightStatusBar: true } },
    see: (level) => first(drawnOn(level, 'dark', { status: 'dark' })),
    changes: { dark: { statusIcons: 'light' } },
  },
  {
    name: 'white buttons in the light theme',
    items: { light: { windowLightNavigationBar: false } },
    see: (level) => first(drawnOn(level, 'light', { buttons: 'light' })),
    changes: { light: { navigationIcons: 'dark' } },
  },
  {
    name: 'the wrong icons in both themes',
    items: { light: { windowLightStatusBar: false }, dark: { windowLightStatusBar: true } },
    see: (level) =>
      first(drawnOn(level, 'light', { status: 'light' }), drawnOn(level, 'dark', { status: 'dark' })),
    changes: { light: { statusIcons: 'dark' }, dark: { statusIcons: 'light' } },
  },
  {
    name: "bars that follow the system's theme and not the app's",
    items: { light: { windowLightStatusBar: false, windowLightNavigationBar: false }, dark: DARK_ICONS },
    see: (level) =>
      because('follows-system-theme', { ...drawnOn(level, 'light', { status: 'light' }), theme: 'dark' }),
    changes: {
      light: { statusIcons: 'dark', navigationIcons: 'dark' },
      dark: { statusIcons: 'light', navigationIcons: 'light' },
    },
  },
  {
    name: "a theme's old flag that outlives the controller",
    apiLevels: [30],
    items: { dark: { windowLightStatusBar: true } },
    setUp: `${EDGE_TO_EDGE} askControllerForThemeShade();`,
    see: (level) => because('legacy-flag', drawnOn(level, 'dark', { status: 'dark' })),
    changes: { dark: { statusIcons: 'light' } },
  },
  {
    name: 'a sheet with dark icons of its own',
    items: { dark: { windowLightStatusBar: true } },
    setUp: 'openSheet();',
    see: (level) => because('own-window', drawnOn(level, 'dark', { status: 'dark' })),
    changes: { dark: { statusIcons: 'light' } },
  },
  {
    name: "Android's scrim over a plain page",
    items: { light: { enforceNavigationBarContrast: true } },
    see(level) {
      const capture = drawnOn(level, 'light');
      const navigationBar = { ...capture.navigationBar, seam: { bar: '#fdfdfb', app: PAGES.light } };
      return [
        withCause(findingOf('bar-seam', { bar: 'navigationBar' }), 'system-scrim'),
        { ...capture, navigationBar },
      ];
    },
    changes: { light: { systemScrim: false, bottom: PAGES.light } },
  },
  {
    name: "buttons that need a scrim on top of Android's",
    items: WHITE_UNDER_SCRIM,
    needsCode: true,
    see: needingScrim,
    changes: { dark: { bottom: 'darker' } },
  },
  {
    name: 'the same, with the buttons at the side',
    items: WHITE_UNDER_SCRIM,
    needsCode: true,
    landscape: true,
    see: (level) => needingScrim(level, { x: 0, y: 0, width: 56, height: 360 }),
    changes: { dark: { left: 'darker' } },
  },
  {
    name: 'an app that stops at black bars',
    apiLevels: [29, 30],
    items: {
      light: {
        statusBarColor: '#000000',
        navigationBarColor: '#000000',
        windowLightStatusBar: false,
        windowLightNavigationBar: false,
      },
      dark: { statusBarColor: '#000000', navigationBarColor: '#000000' },
    },
    setUp: '',
    needsCode: true,
    see: (level) => [findingOf('not-edge-to-edge'), drawnOn(level, 'light')],
    changes: {
      light: { top: PAGES.light, bottom: PAGES.light, statusIcons: 'dark', navigationIcons: 'dark' },
      dark: { top: PAGES.dark, bottom: PAGES.dark },
    },
  },
  {
    name: 'an app with dark icons that stops at grey bars',
    apiLevels: [29, 30],
    items: {
      light: { statusBarColor: '#cccccc', navigationBarColor: '#cccccc' },
      dark: { statusBarColor: '#000000', navigationBarColor: '#000000' },
    },
    setUp: '',
    needsCode: true,
    see: (level) => [findingOf('not-edge-to-edge'), drawnOn(level, 'light')],
    changes: {
      light: { top: PAGES.light, bottom: PAGES.light },
      dark: { top: PAGES.dark, bottom: PAGES.dark },
    },
  },
  {
    name: 'a pale band where the bar colour used to be',
    apiLevels: [35],
    needsCode: true,
    see(level) {
      const capture = drawnOn(level, 'light');
      const statusBar = { ...capture.statusBar, seam: { bar: PAGES.light, app: '#123456' } };
      return [withCause(findingOf('bar-seam'), 'edge-to-edge-enforced'), { ...capture, statusBar }];
    },
    changes: {
      light: {
        top: '#123456',
        bottom: '#123456',
        left: '#123456',
        statusIcons: 'light',
        navigationIcons: 'light',
        clearTop: 24,
        clearBottom: 56,
      },
      dark: { clearTop: 24, clearBottom: 56 },
    },
  },
  {
    name: 'a button under the navigation bar',
    needsCode: true,
    see: underBar(false),
    changes: { light: { clearBottom: 56 }, dark: { clearBottom: 56 } },
  },
  {
    name: "a list's end under the navigation bar",
    needsCode: true,
    see: underBar(true),
    changes: { light: { clearTop: 24, clearBottom: 56 }, dark: { clearTop: 24, clearBottom: 56 } },
  },
];
