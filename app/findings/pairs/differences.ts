import type { Bar } from '../../model/bar';
import type { Capture } from '../../model/capture';
import { formatRatio } from '../../model/color/contrast';
import type { BarName } from '../../model/terms';

/** Two backdrops whose luminances are within this ratio of each other look the same. */
const SAME_BACKDROP_RATIO = 1.25;

export function backdropChanged(a: Bar, b: Bar): boolean | null {
  if (a.luminance === null || b.luminance === null) return null;
  const ratio = (a.luminance + 0.05) / (b.luminance + 0.05);
  return Math.max(ratio, 1 / ratio) > SAME_BACKDROP_RATIO;
}

export function isRotated(a: Capture, b: Capture): boolean {
  const [from, to] = [a.display.rotation, b.display.rotation];
  return a.width > a.height !== b.width > b.height || (from !== null && to !== null && from !== to);
}

/** Icons that vanished altogether must have the shade of their backdrop. */
export function shadeOf(bar: Bar): Bar['icons'] {
  if (bar.state !== 'no-icons' || bar.luminance === null) return bar.icons;
  return bar.luminance > 0.18 ? 'light' : 'dark';
}

export const describeRatio = (bar: Bar) => (bar.contrast === null ? 'invisible' : formatRatio(bar.contrast));

export const themeChanged = (a: Capture, b: Capture): boolean =>
  a.theme !== b.theme && (a.theme ?? b.theme) !== null;

/** A file cannot prove that a bar is there, but its counterpart shows one. */
export function stoppedPassing(good: Capture, bad: Capture, name: BarName): boolean {
  const { verdict, state } = bad[name];
  const hasVanished = state === 'no-icons' && !bad.app?.secure && name === 'statusBar';
  return good[name].verdict === 'pass' && (verdict === 'fail' || hasVanished);
}
