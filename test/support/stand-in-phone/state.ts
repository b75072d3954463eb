import type { Edges, Rect } from '#app/model/geometry';
import type { NavigationMode, Rotation, Shade, Theme } from '#app/model/terms';

export const NAVIGATION_OVERLAY = 'com.android.internal.systemui.navbar.';
export const CUTOUT_OVERLAY = 'com.android.internal.display.cutout.emulation.';

/** The first that applies wins. */
export const VARIANTS = ['rot90', 'rot270', 'buttons', 'dark'] as const;
type Variant = (typeof VARIANTS)[number];

/** Everything about the phone that a test or a shell command can change. Change it in place, at any time. */
export function initialState() {
  return {
    model: 'Stand-in Phone',
    apiLevel: 35,
    /** Further system properties, such as `ro.serialno`. */
    properties: {} as Record<string, string>,
    /** Prints a window's flags as bare hexadecimal, as One UI does. */
    bareHexFlags: false,
    awake: true,
    locked: false,
    shadeOpen: false,
    /** The user in front, whose overlays `overlays` are. */
    user: 0,
    /** User 0's overlays while another user is in front. */
    ownersOverlays: {} as Record<string, boolean>,
    /** In portrait. */
    panel: { width: 1080, height: 2400 },
    densityDpi: 420,
    /** Makes it a foldable whose other, dark, panel has this size. */
    darkPanel: null as { width: number; height: number } | null,
    /** The physical id of the panel that is lit, on a foldable. */
    litPanelId: '4619827551948147201',

    /** As `cmd uimode night` has it: `yes`, `no`, `auto` and so on. */
    nightMode: 'no',
    /** Under `auto` or a schedule, the theme changes only when the screen next goes off. */
    darkUntilScreenOff: false,
    /** Forces the dark theme, whatever the night mode. */
    batterySaver: false,
    overlays: {
      [`${NAVIGATION_OVERLAY}gestural`]: true,
      [`${NAVIGATION_OVERLAY}threebutton`]: false,
      [`${CUTOUT_OVERLAY}hole`]: false,
      [`${CUTOUT_OVERLAY}tall`]: false,
    } as Record<string, boolean>,
    /** The settings provider, keyed by `table/name`. */
    settings: {
      'system/accelerometer_rotation': '1',
      'system/user_rotation': '0',
      'system/screen_off_timeout': '30000',
      'global/stay_on_while_plugged_in': '0',
    } as Record<string, string>,
    /** What has been written to the phone's storage, by path. */
    files: {} as Record<string, string>,
    /** How the phone is held, which counts while it rotates freely. */
    heldAt: 0 as Rotation,
    demoMode: false,

    app: 'com.example.shop',
    targetSdk: 35,
    /** The app's own orientation, which wins over the user's. */
    fixedRotation: null as Rotation | null,
    /** The icons that the app asks for. Null follows the theme. */
    icons: { statusBar: null as Shade | null, navigationBar: null as Shade | null },
    secure: false,
    showWhenLocked: false,
    /** How many screenshots the app takes to relaunch after a change of theme. A count, so that no test is timed. */
    relaunchCaptures: 0,
    /** While the app relaunches, the theme that it still shows. */
    relaunching: null as { theme: Theme; capturesLeft: number } | null,
    /** Whether a window's block says which configuration the app was last told. */
    printsWindowConfiguration: true,
    immersive: false,
    keyboardPx: 0,
    /** What `uiautomator dump` gives. Null is a screen that never goes idle. */
    viewTree:
      '<hierarchy rotation="0"><node class="android.widget.FrameLayout" package="com.example.shop" bounds="[0,0][1080,2400]"/></hierarchy>' as
        string | null,
    /** Replaces the output of every `dumpsys window` command. */
    windowDump: null as string | null,
    /** Replace `windowDump` and `viewTree` while that setting is on. */
    variants: {} as Partial<Record<Variant, { windowDump: string | null; viewTree: string | null }>>,

    /** Programs that this phone lacks, such as `gzip` or `screenrecord`. */
    lacks: [] as string[],
    /** The link's speed in MB a second. */
    linkSpeed: Infinity,
    /** Encode every PNG anew, as a phone does. A `gzip` in a pipe always really runs. */
    encodeEachFrame: false,
    /** While true `screenrecord` sends 30 frames a second; while false, one for each change of the screen. */
    moving: false,
    /** The next so many frames of video have no status icons: a failure too brief for a screenshot to catch. */
    framesWithoutIcons: 0,
    recordLimitMs: 180_000,
    /** The longest side that the video encoder takes. */
    encoderLimitPx: Infinity,
  };
}

export type PhoneState = ReturnType<typeof initialState>;

/** What follows from the state: all that is needed to draw the screen. Sizes are in px, as rotated. */
export interface PhoneView {
  width: number;
  height: number;
  scale: number;
  rotation: Rotation;
  theme: Theme;
  navigation: NavigationMode;
  cutout: string;
  cutoutRect: Rect | null;
  cutoutInsets: Edges;
  statusBar: Rect;
  navigationBar: Rect;
  icons: { statusBar: Shade; navigationBar: Shade };
  demoMode: boolean;
  immersive: boolean;
}

export function variantOf({ theme, navigation, rotation }: PhoneView, variants: PhoneState['variants']) {
  return VARIANTS.find((name) => name in variants && [theme, navigation, `rot${rotation}`].includes(name));
}

export function answersOf(state: PhoneState): Pick<PhoneState, 'windowDump' | 'viewTree'> {
  const name = variantOf(viewOf(state), state.variants);
  return (name && state.variants[name]) ?? state;
}

export function systemTheme({ nightMode, darkUntilScreenOff, batterySaver }: PhoneState): Theme {
  return batterySaver || nightMode === 'yes' || (nightMode !== 'no' && darkUntilScreenOff) ? 'dark' : 'light';
}

export function viewOf(state: PhoneState): PhoneView {
  const free = state.settings['system/accelerometer_rotation'] === '1';
  const locked = (Number(state.settings['system/user_rotation'] ?? 0) * 90) as Rotation;
  const rotation = state.fixedRotation ?? (free ? state.heldAt : locked);
  const turned = rotation % 180 !== 0;
  const { width, height } = turned ? { width: state.panel.height, height: state.panel.width } : state.panel;
  const scale = state.densityDpi / 160;
  const px = (dp: number) => Math.round(dp * scale);
  const theme = state.relaunching?.theme ?? systemTheme(state);
  const gesture =
    state.apiLevel >= 29 &&
    Object.entries(state.overlays).some(([name, on]) => on && name.includes('gestural'));
  const overlay = Object.keys(state.overlays).find(
    (name) => name.startsWith(CUTOUT_OVERLAY) && state.overlays[name],
  );
  const cutout = overlay?.slice(CUTOUT_OVERLAY.length) ?? 'none';
  const depth = overlay ? px(cutout === 'tall' ? 48 : 40) : 0;
  const side = ({ 0: 'top', 90: 'left', 180: 'bottom', 270: 'right' } as const)[rotation];
  const bar = px(gesture ? (state.apiLevel === 29 ? 16 : 24) : 48);
  const followsTheme = theme === 'dark' ? 'light' : 'dark';

  return {
    width,
    height,
    scale,
    rotation,
    theme,
    navigation: gesture ? 'gesture' : 'buttons',
    cutout,
    cutoutInsets: { left: 0, top: 0, right: 0, bottom: 0, [side]: depth },
    cutoutRect: overlay
      ? {
          x: { left: 0, right: width - depth }[side as string] ?? Math.round((width - depth) / 2),
          y: { top: 0, bottom: height - depth }[side as string] ?? Math.round((height - depth) / 2),
          width: depth,
          height: depth,
        }
      : null,
    statusBar: { x: 0, y: 0, width, height: Math.max(px(24), side === 'top' ? depth : 0) },
    navigationBar:
      turned && !gesture
        ? { x: rotation === 90 ? width - bar : 0, y: 0, width: bar, height }
        : { x: 0, y: height - bar, width, height: bar },
    icons: {
      statusBar: state.icons.statusBar ?? followsTheme,
      navigationBar: state.icons.navigationBar ?? followsTheme,
    },
    demoMode: state.demoMode,
    immersive: state.immersive,
  };
}
