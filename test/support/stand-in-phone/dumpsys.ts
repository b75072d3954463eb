import { stripAlong, type Rect } from '#app/model/geometry';
import type { Theme } from '#app/model/terms';
import { answersOf, systemTheme, viewOf, type PhoneState, type PhoneView } from './state';

const NOWHERE = { x: 0, y: 0, width: 0, height: 0 };
const frame = ({ x, y, width, height }: Rect) => `[${x},${y}][${x + width},${y + height}]`;
const rect = ({ x, y, width, height }: Rect) => `Rect(${x}, ${y} - ${x + width}, ${y + height})`;
const appWindow = ({ app, user }: PhoneState) => `Window{c0ffee u${user} ${app}/${app}.MainActivity}`;
const configuration = (state: PhoneState, theme: Theme) =>
  `{1.0 [en_GB] w411dp h914dp ${state.densityDpi}dpi nrml ${theme === 'dark' ? 'night ' : ''}finger}`;

function focus(state: PhoneState): string {
  if (!state.shadeOpen && (!state.locked || state.showWhenLocked)) return appWindow(state);
  return `Window{5ade u0 ${state.apiLevel >= 30 ? 'NotificationShade' : 'StatusBar'}}`;
}

function wakefulness({ awake, locked, apiLevel }: PhoneState): string {
  const keyguard =
    apiLevel >= 30 ? 'isKeyguardShowing' : apiLevel >= 24 ? 'isStatusBarKeyguard' : 'mShowingLockscreen';
  return `    mAwake=${awake} mScreenOnEarly=${awake} mScreenOnFully=${awake}\n    ${keyguard}=${locked}\n`;
}

/** `dumpsys window [part]`, in the format of the phone's API level: before 10, 10 to 13, or 14 on. */
export function dumpWindow(state: PhoneState, part?: string): string {
  const { windowDump } = answersOf(state);
  if (windowDump !== null) return windowDump;
  const view = viewOf(state);
  const parts: Record<string, string> = {
    policy: `WINDOW MANAGER POLICY STATE (dumpsys window policy)\n${state.apiLevel < 29 ? wakefulness(state) + oldPolicy(view) : ''}`,
    displays: displays(state, view),
    windows: windows(state),
  };
  return part
    ? (parts[part] ?? `Bad window command, or no windows match: ${part}\n`)
    : Object.values(parts).join('\n');
}

function legacyFlags({ icons, immersive }: PhoneView): string {
  const flags =
    (icons.statusBar === 'dark' ? 0x2000 : 0) |
    (icons.navigationBar === 'dark' ? 0x10 : 0) |
    (immersive ? 6 : 0);
  return `mLastSystemUiFlags=0x${flags.toString(16)}`;
}

function oldPolicy(view: PhoneView): string {
  const { width, height, statusBar, navigationBar: bar } = view;
  const left = bar.y === 0 && bar.x === 0 ? bar.width : 0;
  const corner = `(${bar.x || width},${bar.y || height})`;
  return `    ${legacyFlags(view)}
    mUnrestrictedScreen=(0,0) ${width}x${height}
    mStableFullscreen=(${left},0)-${corner}
    mStable=(${left},${statusBar.height})-${corner}\n`;
}

function stableFrames({ width, height, statusBar, navigationBar: bar }: PhoneView): string {
  const left = bar.y === 0 && bar.x === 0 ? bar.width : 0;
  const corner = `[${bar.x || width},${bar.y || height}]`;
  return `    mStable=[${left},${statusBar.height}]${corner}\n    mStableFullscreen=[${left},0]${corner}\n`;
}

function displays(state: PhoneState, view: PhoneView): string {
  const { width, height, rotation, icons, cutoutInsets: inset } = view;
  const head = `WINDOW MANAGER DISPLAY CONTENTS (dumpsys window displays)
  Display: mDisplayId=0
    init=${state.panel.width}x${state.panel.height} ${state.densityDpi}dpi cur=${width}x${height}\n`;
  if (state.apiLevel < 29) return head;
  const light = (bar: keyof typeof icons, flag: string) => (icons[bar] === 'dark' ? flag : '');
  const appearance =
    `${light('statusBar', 'LIGHT_STATUS_BARS')} ${light('navigationBar', 'LIGHT_NAVIGATION_BARS')}`.trim();
  const corners = ['TopLeft', 'TopRight', 'BottomRight', 'BottomLeft'].map(
    (at) => `RoundedCorner{position=${at}, radius=84}`,
  );
  return `${head}    overrideConfig=${configuration(state, systemTheme(state))}
  mCurrentFocus=${focus(state)}
  DisplayFrames w=${width} h=${height} r=${rotation / 90}
${state.apiLevel === 29 ? stableFrames(view) : ''}  DisplayPolicy
${wakefulness(state)}    ${state.apiLevel < 31 ? legacyFlags(view) : `${appearance && `mLastAppearance=${appearance}\n`}    mLastBehavior=DEFAULT`}
  WindowInsetsStateController
    InsetsState
      mDisplayCutout=DisplayCutout{insets=Rect(${inset.left}, ${inset.top} - ${inset.right}, ${inset.bottom}) boundingRect={Bounds=[${rect(view.cutoutRect ?? NOWHERE)}]}}
      mRoundedCorners=RoundedCorners{[${corners.join(', ')}]}
${sources(state, view).join('\n')}
    Control map:\n`;
}

function typeName(name: string, apiLevel: number): string {
  if (apiLevel > 29) return `ITYPE_${name}`;
  const renamed: Record<string, string> = { STATUS_BAR: 'TOP_BAR', NAVIGATION_BAR: 'SIDE_BAR_1' };
  return `TYPE_${renamed[name] ?? name.replace('MANDATORY_', '')}`;
}

function sources(state: PhoneState, view: PhoneView): string[] {
  const { statusBar, navigationBar, scale, immersive } = view;
  const gesture = view.navigation === 'gesture';
  const back = gesture ? Math.round(30 * scale) : 0;
  const home = gesture ? stripAlong('bottom', Math.round(32 * scale), view) : navigationBar;
  // Android 10 lists the gesture bar's window, not what it keeps from apps.
  const listedBar =
    gesture && state.apiLevel === 29 ? stripAlong('bottom', Math.round(48 * scale), view) : navigationBar;
  const rows: [string, string, Rect, boolean?][] = [
    ['statusBars', 'STATUS_BAR', statusBar, !immersive],
    ['navigationBars', 'NAVIGATION_BAR', listedBar, !immersive],
    ['systemGestures', 'LEFT_GESTURES', stripAlong('left', back, view)],
    ['systemGestures', 'RIGHT_GESTURES', stripAlong('right', back, view)],
    ['mandatorySystemGestures', 'TOP_MANDATORY_GESTURES', statusBar],
    ['mandatorySystemGestures', 'BOTTOM_MANDATORY_GESTURES', home],
    ['tappableElement', 'TOP_TAPPABLE_ELEMENT', statusBar],
    ['tappableElement', 'BOTTOM_TAPPABLE_ELEMENT', gesture ? NOWHERE : navigationBar],
    ['ime', 'IME', stripAlong('bottom', state.keyboardPx, view), state.keyboardPx > 0],
  ];
  return rows.map(([name, oldName, area, visible = true], index) => {
    const type =
      state.apiLevel >= 34 ? `id=a${index} type=${name}` : `type=${typeName(oldName, state.apiLevel)}`;
    return `        InsetsSource ${type} frame=${frame(area)} visible=${visible}`;
  });
}

function windows(state: PhoneState): string {
  const hex = `8181${state.secure ? 2 : 0}100`;
  const named = `LAYOUT_IN_SCREEN${state.secure ? ' SECURE' : ''}`;
  const flags = state.bareHexFlags ? hex : state.apiLevel < 27 ? `#${hex}` : named;
  const configurations = `    mFullConfiguration=${configuration(state, systemTheme(state))}
    mLastReportedConfiguration=${configuration(state, viewOf(state).theme)}
      mDrawState=HAS_DRAWN\n`;
  return `WINDOW MANAGER WINDOWS (dumpsys window windows)
  Window #0 ${appWindow(state)}:
    mDisplayId=0
    mAttrs={(0,0)(fillxfill) ty=BASE_APPLICATION
      fl=${flags}}
${state.printsWindowConfiguration && state.apiLevel >= 26 ? configurations : ''}    isVisible=true
  mGlobalConfiguration={}
  ${state.apiLevel < 29 ? `mCurrentFocus=${focus(state)}\n  ` : ''}mRotation=${viewOf(state).rotation / 90}\n`;
}

export function dumpDisplay({ darkPanel, litPanelId }: PhoneState): string {
  const viewport = (display: number, id: string) =>
    `DisplayViewport{valid=true, displayId=${display}, uniqueId='local:${id}'}`;
  return `DISPLAY MANAGER (dumpsys display)\n  mViewports=[${darkPanel ? `${viewport(1, '4619827259835644000')}, ` : ''}${viewport(0, litPanelId)}]\n`;
}
