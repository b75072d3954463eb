import table from '../../resources/ios-models.json';
import { NO_EDGES, type Rect, type Size } from './geometry';
import type { Rotation } from './terms';
import type { Insets } from './insets';

/** One screen design, which several device types may share. Lengths are in points, in portrait. */
export interface IosModel {
  /** The first device that had this screen. */
  readonly name: string;
  /** The last part of each simulator device-type identifier. */
  readonly types: readonly string[];
  readonly family: 'iPhone' | 'iPad';
  readonly points: Size;
  /** The sizes its screenshots come in. */
  readonly pixels: readonly Size[];
  readonly safeTop: number;
  /** Shorter than `safeTop` on phones with a Dynamic Island. */
  readonly statusBar: number;
  readonly homeIndicator: boolean;
  /** A notch is never drawn in a screenshot, so its size is approximate. The simulator paints the island black. */
  readonly cutout: (Size & { readonly kind: 'notch' | 'island'; readonly top: number }) | null;
}

export interface IosLayout {
  readonly insets: Insets;
  readonly cutouts: Rect[];
  /** Pixels per point. */
  readonly scale: number;
}

export interface IosLayoutOptions {
  /** As on Android: at 90 the top of the device is on the picture's left. */
  readonly rotation?: Rotation;
  /** The major version of iOS. Without it, the insets are those from before iOS 26. */
  readonly osVersion?: number | null;
  /** The picture's size, for the models whose screenshots come in two. */
  readonly size?: Size;
}

const toSize = ([width = 0, height = 0]: number[]): Size => ({ width, height });

export const IOS_MODELS: readonly IosModel[] = table.map((row) => ({
  ...row,
  family: row.family === 'iPad' ? 'iPad' : 'iPhone',
  points: toSize(row.points),
  pixels: row.pixels.map(toSize),
  cutout: row.cutout && { ...row.cutout, kind: row.cutout.kind === 'island' ? 'island' : 'notch' },
}));

/** The iPhone Duo's two screens, in px. Their insets are not published, so they are not in the table. */
export const SIDE_BAR_SCREENS: readonly Size[] = [
  { width: 1398, height: 2034 },
  { width: 2007, height: 2853 },
];

export function iosModelByType(deviceTypeIdentifier: string): IosModel | undefined {
  const type = deviceTypeIdentifier.slice(deviceTypeIdentifier.lastIndexOf('.') + 1);
  return IOS_MODELS.find((model) => model.types.includes(type));
}

/** Every model whose screenshots have this size, either way up. Some sizes fit models with different insets. */
export function iosModelsBySize({ width, height }: Size): IosModel[] {
  const [short, long] = [Math.min(width, height), Math.max(width, height)];
  return IOS_MODELS.filter(({ pixels }) =>
    pixels.some((size) => size.width === short && size.height === long),
  );
}

/**
 * The safe area in px, told as Android's inset types: `statusBars` is the status bar, `navigationBars`
 * the home indicator's strip, and `displayCutout` what the notch or island takes.
 */
export function iosLayout(model: IosModel, options: IosLayoutOptions = {}): IosLayout {
  const { rotation = 0, osVersion, size = model.pixels[0] ?? model.points } = options;
  const scale = Math.min(size.width, size.height) / model.points.width;
  const px = (points: number) => Math.round(points * scale);
  const landscape = rotation === 90 || rotation === 270;
  const { top, bottom } = barHeights(model, landscape, (osVersion ?? 0) >= 26);
  const cutout = model.cutout ? px(model.safeTop) : 0;
  return {
    scale,
    insets: {
      source: 'model',
      statusBars: { ...NO_EDGES, top: px(top) },
      navigationBars: { ...NO_EDGES, bottom: px(bottom) },
      displayCutout: landscape ? { ...NO_EDGES, left: cutout, right: cutout } : { ...NO_EDGES, top: cutout },
    },
    cutouts: cutoutRects(model, rotation).map(({ x, y, width, height }) => ({
      x: px(x),
      y: px(y),
      width: px(width),
      height: px(height),
    })),
  };
}

function barHeights(model: IosModel, landscape: boolean, fromIos26: boolean) {
  if (model.family === 'iPad') {
    if (!model.homeIndicator) return { top: model.statusBar, bottom: 0 };
    return fromIos26 ? { top: 32, bottom: 25 } : { top: model.statusBar, bottom: 20 };
  }
  if (!landscape) return { top: model.statusBar, bottom: model.homeIndicator ? 34 : 0 };
  // An iPhone on its side shows no status bar.
  return { top: 0, bottom: model.homeIndicator ? (fromIos26 ? 20 : 21) : 0 };
}

function cutoutRects({ cutout, points }: IosModel, rotation: Rotation): Rect[] {
  if (!cutout) return [];
  const along = (points.width - cutout.width) / 2;
  const fromEdge = rotation < 180 ? cutout.top : points.height - cutout.top - cutout.height;
  return rotation % 180 === 0
    ? [{ x: along, y: fromEdge, width: cutout.width, height: cutout.height }]
    : [{ x: fromEdge, y: along, width: cutout.height, height: cutout.width }];
}
