import { NO_EDGES, type Edges, type Size } from '../../model/geometry';
import type { Source } from './sources';
import { boxNamed, numbersIn, type Box } from './text';

const FLAG_HIDE_NAVIGATION = 0x2;
const FLAG_FULLSCREEN = 0x4;

function systemUiFlags(display: string): number {
  return numbersIn(display, /\bmLastSystemUiFlags=(0x[\da-f]{1,8})/)[0] ?? 0;
}

/** The bars and keyboard as the layout frames of Android 5 to 11 imply them. */
export function readFrames(display: string, size: Size, cutout: Edges): Source[] {
  const sources: Source[] = [];
  const stable = boxNamed(display, 'mStable');
  if (stable) {
    const visible = isShowing(display, 'StatusBar', FLAG_FULLSCREEN);
    sources.push({ type: 'statusBars', edges: { ...NO_EDGES, top: stable.top }, visible });
  }
  const beside = boxNamed(display, 'mStableFullscreen') ?? stable;
  if (beside) {
    const visible = isShowing(display, 'NavigationBar', FLAG_HIDE_NAVIGATION);
    sources.push({ type: 'navigationBars', edges: navigationOutside(beside, size, cutout), visible });
  }
  // Android 10 lists a keyboard source too, but calls it invisible while it is up.
  const current = boxNamed(display, 'mCur(?:rent)?');
  const dock = boxNamed(display, 'mDock');
  if (current && dock) {
    const bottom = current.bottom < dock.bottom ? size.height - current.bottom : 0;
    sources.push({ type: 'ime', edges: { ...NO_EDGES, bottom }, visible: true });
  }
  return sources;
}

/** The navigation bar is what lies below or beside the area left to apps, unless that is only the cutout. */
export function navigationOutside(area: Box, { width, height }: Size, cutout: Edges): Edges {
  const bar = (gap: number, cutoutThickness: number) => (gap > cutoutThickness ? gap : 0);
  const bottom = bar(height - area.bottom, cutout.bottom);
  if (bottom > 0) return { ...NO_EDGES, bottom };
  const right = bar(width - area.right, cutout.right);
  return right > 0 ? { ...NO_EDGES, right } : { ...NO_EDGES, left: bar(area.left, cutout.left) };
}

function isShowing(display: string, bar: string, hidingFlag: number): boolean {
  const state = new RegExp(String.raw`BarController\.${bar}\s+mState=WINDOW_STATE_(\w+)`).exec(display)?.[1];
  return state ? state === 'SHOWING' : (systemUiFlags(display) & hidingFlag) === 0;
}
