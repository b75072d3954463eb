import { stripAlong, type Rect } from '#app/model/geometry';
import { viewOf, type PhoneState, type PhoneView } from './state';

const NOWHERE = { x: 0, y: 0, width: 0, height: 0 };
const frame = ({ x, y, width, height }: Rect) => `[${x},${y}][${x + width},${y + height}]`;
const rect = ({ x, y, width, height }: Rect) => `Rect(${x}, ${y} - ${x + width}, ${y + height})`;
const focus = ({ app }: PhoneState) => `Window{c0ffee u0 ${app}/${app}.MainActivity}`;

/** `dumpsys window [part]`, in the format of the phone's API level: before 10, 10 to 13, or 14 on. */
export function dumpWindow(state: PhoneState, part?: string): string {
  if (state.windowDump !== null) return state.windowDump;
  const view = viewOf(state);
  const parts: Record<string, string> = {
    policy: `WINDOW MANAGER POLICY STATE (dumpsys window policy)\n${state.apiLevel < 29 ? oldPolicy(view) : ''}`,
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
  return `${head}    overrideConfig={1.0 [en_GB] w411dp h914dp ${state.densityDpi}dpi nrml ${view.theme === 'dark' ? 'night ' : ''}finger}
  mCurrentFocus=${focus(state)}
  DisplayFrames w=${width} h=${height} r=${rotation / 90}
  DisplayPolicy
    ${state.apiLevel < 31 ? legacyFlags(view) : `${appearance && `mLastAppearance=${appearance}\n`}    mLastBehavior=DEFAULT`}
  WindowInsetsStateController
    InsetsState
      mDisplayCutout=DisplayCutout{insets=Rect(${inset.left}, ${inset.top} - ${inset.right}, ${inset.bottom}) boundingRect={Bounds=[${rect(view.cutoutRect ?? NOWHERE)}]}}
      mRoundedCorners=RoundedCorners{[${corners.join(', ')}]}
${sources(state, view).join('\n')}
    Control map:\n`;
}

function sources(state: PhoneState, view: PhoneView): string[] {
  const { statusBar, navigationBar, scale, immersive } = view;
  const gesture = view.navigation === 'gesture';
  const back = gesture ? Math.round(30 * scale) : 0;
  const home = gesture ? stripAlong('bottom', Math.round(32 * scale), view) : navigationBar;
  const rows: [string, string, Rect, boolean?][] = [
    ['statusBars', 'STATUS_BAR', statusBar, !immersive],
    ['navigationBars', 'NAVIGATION_BAR', navigationBar, !immersive],
    ['systemGestures', 'LEFT_GESTURES', stripAlong('left', back, view)],
    ['systemGestures', 'RIGHT_GESTURES', stripAlong('right', back, view)],
    ['mandatorySystemGestures', 'TOP_MANDATORY_GESTURES', statusBar],
    ['mandatorySystemGestures', 'BOTTOM_MANDATORY_GESTURES', home],
    ['tappableElement', 'TOP_TAPPABLE_ELEMENT', statusBar],
    ['tappableElement', 'BOTTOM_TAPPABLE_ELEMENT', gesture ? NOWHERE : navigationBar],
    ['ime', 'IME', stripAlong('bottom', state.keyboardPx, view), state.keyboardPx > 0],
  ];
  return rows.map(([name, oldName, area, visible = true], index) => {
    const type = state.apiLevel >= 34 ? `id=a${index} type=${name}` : `type=ITYPE_${oldName}`;
    return `        InsetsSource ${type} frame=${frame(area)} visible=${visible}`;
  });
}

function windows(state: PhoneState): string {
  const flags =
    state.apiLevel < 27
      ? `#8181${state.secure ? 2 : 0}100`
      : `LAYOUT_IN_SCREEN${state.secure ? ' SECURE' : ''}`;
  return `WINDOW MANAGER WINDOWS (dumpsys window windows)
  Window #0 ${focus(state)}:
    mDisplayId=0
    mAttrs={(0,0)(fillxfill) ty=BASE_APPLICATION
      fl=${flags}}
    isVisible=true
  mGlobalConfiguration={}
  ${state.apiLevel < 29 ? `mCurrentFocus=${focus(state)}\n  ` : ''}mRotation=${viewOf(state).rotation / 90}\n`;
}

export function dumpDisplay({ darkPanel, litPanelId }: PhoneState): string {
  const viewport = (display: number, id: string) =>
    `DisplayViewport{valid=true, displayId=${display}, uniqueId='local:${id}'}`;
  return `DISPLAY MANAGER (dumpsys display)\n  mViewports=[${darkPanel ? `${viewport(1, '4619827259835644000')}, ` : ''}${viewport(0, litPanelId)}]\n`;
}
