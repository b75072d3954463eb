import { splitOnAxis, stemOf, wordsOf } from '../evidence/file-name';
import type { Capture } from '../model/capture';

/** All that can differ between two captures of one screen. Each is '' where it is not known. */
export interface Conditions {
  readonly theme: string;
  readonly navigation: string;
  readonly rotation: string;
  readonly cutout: string;
  readonly keyboard: string;
  readonly device: string;
  readonly moment: string;
}
export type Axis = keyof Conditions;

function cutoutOf({ display: { cutouts, scale } }: Capture): string {
  const sizes = cutouts.map(({ width, height }) =>
    [width, height].map((px) => Math.round(px / (scale ?? 1))).sort((a, b) => b - a),
  );
  return sizes.length > 0 ? `${sizes.map((size) => size.join('×')).join(', ')} cutout` : 'no cutout';
}

export function conditionsOf(capture: Capture): Conditions {
  const { name, theme, device, display, insets, width, height } = capture;
  const byShape = width > height ? '90°' : '0°';
  if (device) {
    return {
      theme: theme ?? '',
      navigation: display.navigationMode ?? '',
      rotation: display.rotation === null ? byShape : `${display.rotation}°`,
      cutout: cutoutOf(capture),
      keyboard: insets.ime?.bottom ? 'keyboard' : '',
      device: device.id,
      moment: capture.moment ?? '',
    };
  }
  const [turned, navigation] = [splitOnAxis(name, 'rotation').place, splitOnAxis(name, 'navigation').place];
  return {
    theme: theme ?? '',
    navigation: navigation && !wordsOf(stemOf(name)).includes(navigation) ? navigation : '',
    rotation: turned?.endsWith('°') ? turned : turned ? (turned === 'portrait' ? '0°' : '90°') : byShape,
    cutout: '',
    keyboard: '',
    device: '',
    moment: '',
  };
}

/** The same for captures of one screen that were taken alike, but for the axes given. */
export function variantKey(capture: Capture, ...except: Axis[]): string {
  const conditions = conditionsOf(capture);
  const axes = (Object.keys(conditions) as Axis[]).filter((axis) => !except.includes(axis));
  return [capture.screenId, ...axes.map((axis) => conditions[axis])].join('\n');
}

/** The theme to file a capture under. An unnamed picture goes by its looks. */
export const themeOf = ({ theme, appTheme }: Capture): string => theme ?? appTheme ?? '';

/** Two phones of one model differ only in their ids. */
export function deviceLabel(
  { id, name }: { id: string; name: string },
  all: readonly { id: string; name: string }[],
): string {
  return all.some((other) => other.name === name && other.id !== id) ? `${name} ·${id.slice(-4)}` : name;
}

/** Words each capture by what sets it apart from the others, such as `dark · 90°`. */
export function variantLabeller(
  captures: readonly Capture[],
  ...except: Axis[]
): (capture: Capture) => string {
  const devices = captures.flatMap(({ device }) => device ?? []);
  const worded = (capture: Capture): Conditions => ({
    ...conditionsOf(capture),
    theme: themeOf(capture),
    device: capture.device ? deviceLabel(capture.device, devices) : '',
  });
  const all = captures.map(worded);
  const axes = (Object.keys(all[0] ?? {}) as Axis[]).filter(
    (axis) => !except.includes(axis) && all.some((each) => each[axis] !== all[0]?.[axis]),
  );
  return (capture) =>
    axes
      .map((axis) => worded(capture)[axis])
      .filter(Boolean)
      .join(' · ');
}
