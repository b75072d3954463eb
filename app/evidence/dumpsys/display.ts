import type { Edges, Rect, Size } from '../../model/geometry';
import type { Display } from '../../model/screen';
import type { Rotation, Theme } from '../../model/terms';
import type { Sections } from './sections';
import { boxesIn, boxNamed, numbersIn, toRect } from './text';

export interface DisplayFacts {
  /** As rotated, and after any `wm size` override. */
  readonly size: Size | null;
  readonly rotation: Rotation | null;
  readonly densityDpi: number | null;
  readonly theme: Theme | null;
  readonly cutout: { readonly insets: Edges; readonly rects: Rect[] } | null;
  readonly cornerRadii: Display['cornerRadii'];
  /** The display's configuration line, or ''. */
  readonly configuration: string;
}

const ROTATIONS = [0, 90, 180, 270] as const;

export function readDisplay({ display, windows }: Sections): DisplayFacts {
  const configuration = findConfiguration(display) ?? findConfiguration(windows.join('\n')) ?? '';
  // Samsung prints unrotated cutouts first, and a window's own is relative to that window.
  const cutoutLine = /\bmDisplayCutout=.*/.exec(display)?.[0] ?? '';
  const rotation = readRotation(display, configuration, cutoutLine);
  return {
    size: readSize(display, configuration) ?? sizeFromCutout(cutoutLine, rotation),
    rotation,
    densityDpi: readDensity(display, configuration, cutoutLine),
    theme: themeOf(configuration),
    cutout: readCutout(cutoutLine),
    cornerRadii: readCorners(display),
    configuration,
  };
}

/** Those that merely override a few fields print `?` for the rest. */
const isComplete = (line: string) => / h\d+dp \d+dpi /.test(line) && !line.includes('?night');

export function themeOf(configuration: string): Theme | null {
  if (!isComplete(configuration)) return null;
  return configuration.includes(' night ') ? 'dark' : 'light';
}

function findConfiguration(text: string): string | undefined {
  const complete = text.split('\n').filter(isComplete);
  return complete.find((line) => line.includes('mGlobalConfiguration=')) ?? complete[0];
}

function readSize(display: string, configuration: string): Size | null {
  const [width, height] = numbersIn(
    display,
    /\bcur=(\d+)x(\d+)/,
    /\bDisplayFrames w=(\d+) h=(\d+)/,
    /\bmDisplayFrame=Rect\(0, 0 - ([1-9]\d*), (\d+)\)/,
    /\bmUnrestrictedScreen=\(0,0\) (\d+)x(\d+)/,
    /\bmUnrestricted=\[0,0\]\[(\d+),(\d+)\]/,
  );
  if (width && height) return { width, height };
  const bounds = boxNamed(configuration, 'mMaxBounds') ?? boxNamed(configuration, 'mBounds');
  return bounds && bounds.right > 0 && bounds.bottom > 0
    ? { width: bounds.right, height: bounds.bottom }
    : null;
}

function sizeFromCutout(cutoutLine: string, rotation: Rotation | null): Size | null {
  const [width, height] = numbersIn(cutoutLine, /\bdisplayWidth=(\d+) displayHeight=(\d+)/);
  if (!width || !height) return null;
  return rotation === 90 || rotation === 270 ? { width: height, height: width } : { width, height };
}

function readRotation(display: string, configuration: string, cutoutLine: string): Rotation | null {
  const [turns] = numbersIn(display, /\bDisplayFrames w=\d+ h=\d+ r=([0-3])/, /\bmRotation=([0-3])\b/);
  const [degrees] = numbersIn(configuration, /\bm(?:Display)?Rotation=ROTATION_(\d+)/);
  const [cutoutTurns] = numbersIn(cutoutLine, /\bdisplayWidth=[1-9].{0,4000}? rotation=\{([0-3])\}/);
  return (
    ROTATIONS[turns ?? -1] ??
    ROTATIONS.find((rotation) => rotation === degrees) ??
    ROTATIONS[cutoutTurns ?? -1] ??
    null
  );
}

function readDensity(display: string, configuration: string, cutoutLine: string): number | null {
  const candidates = [
    ...numbersIn(display, /\bbase=\d+x\d+ (\d+)dpi/, /\binit=\d+x\d+ (\d+)dpi/),
    ...numbersIn(configuration, / (\d+)dpi /),
    ...numbersIn(display, /\bmDisplayInfo=.{0,4000}?, density (\d+)/),
    ...numbersIn(cutoutLine, /\bdensity=\{([\d.]+)\}/).map((scale) => Math.round(scale * 160)),
  ];
  return candidates.find((dpi) => dpi > 0 && dpi < 10_000) ?? null;
}

function readCutout(line: string): DisplayFacts['cutout'] {
  const insets = boxNamed(line, 'insets');
  if (!insets) return null;
  // Android 9 prints one bounding rectangle; later releases one for each side.
  const bounds = /\bboundingRect=(\{[^}]*|Rect\([^)]*\))/.exec(line)?.[1] ?? '';
  return {
    insets,
    rects: boxesIn(bounds)
      .map(toRect)
      .filter(({ width, height }) => width > 0 && height > 0),
  };
}

function readCorners(display: string): Display['cornerRadii'] {
  const line = /\bmRoundedCorners=.*/.exec(display)?.[0];
  if (!line) return null;
  const radius = (corner: string) => numbersIn(line, new RegExp(`=${corner}, radius=(\\d{1,5})`))[0] ?? 0;
  return {
    topLeft: radius('TopLeft'),
    topRight: radius('TopRight'),
    bottomRight: radius('BottomRight'),
    bottomLeft: radius('BottomLeft'),
  };
}
