import type { Rgb } from './rgb';

function toLinear(channel: number): number {
  const value = channel / 255;
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

const LINEAR = Float64Array.from({ length: 256 }, (_, channel) => toLinear(channel));
const linear = (channel: number) => LINEAR[channel] ?? toLinear(channel);

/** As WCAG 2 defines it: 0 for black, 1 for white. */
export function relativeLuminance(color: Rgb): number {
  return 0.2126 * linear(color[0]) + 0.7152 * linear(color[1]) + 0.0722 * linear(color[2]);
}

/** The WCAG 2 ratio, 1 to 21, in either order. */
export function contrastRatio(a: Rgb, b: Rgb): number {
  const first = relativeLuminance(a) + 0.05;
  const second = relativeLuminance(b) + 0.05;
  return first > second ? first / second : second / first;
}

/** WCAG forbids rounding up: 2.999 fails 3:1. The epsilon only undoes binary error, as in 4.35 * 100. */
export function cutRatio(ratio: number, decimals = 2): number {
  const scale = 10 ** decimals;
  return Math.floor(ratio * scale + 1e-9) / scale;
}

/** For example `2.9:1`. */
export function formatRatio(ratio: number): string {
  return `${cutRatio(ratio, 1).toFixed(1)}:1`;
}
