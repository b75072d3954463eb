import { NO_EDGES, type Edges, type Rect, type Size } from '#app/model/geometry';
import type { Style } from '#app/model/style';
import type { NavigationMode, Rotation, Theme } from '#app/model/terms';

export const APP_ID = 'com.example.fernway';
export const API_LEVEL = 35;
/** Pixels per dp. Everything else about the demo phone is in dp. */
export const SCALE = 2;
export const SCENES = ['Trails', 'Filter sheet', 'Journal', 'Saved', 'Booking'] as const;
export type Scene = (typeof SCENES)[number];

export interface PhoneState {
  readonly scene: Scene;
  readonly theme: Theme;
  readonly navigation: NavigationMode;
  readonly rotation: Rotation;
  readonly cutout: 'hole' | 'tall' | 'none';
  readonly cleanStatusBar: boolean;
  readonly keyboard: boolean;
  readonly typed: string;
  /** What the companion is overriding. */
  readonly style: Style;
}

export const FIRST_STATE: PhoneState = {
  scene: 'Trails',
  theme: 'light',
  navigation: 'buttons',
  rotation: 0,
  cutout: 'hole',
  cleanStatusBar: false,
  keyboard: false,
  typed: '',
  style: {},
};

export interface Geometry extends Size {
  readonly status: Edges;
  readonly navigation: Edges;
  readonly cutout: Edges;
  readonly cutoutRect: Rect | null;
  readonly keyboardHeight: number;
  /** Where a careful app keeps its content. */
  readonly safe: Edges;
}

const PANEL = { width: 400, height: 860 };
/** `deep` is the inset; the cutout itself keeps `gap` clear of the edge and of the inset's end. */
const CUTOUT_SIZES = {
  hole: { across: 24, deep: 40, gap: 8 },
  tall: { across: 150, deep: 48, gap: 0 },
  none: null,
};

function cutoutOf(
  { cutout, rotation }: PhoneState,
  { width, height }: Size,
): Pick<Geometry, 'cutout' | 'cutoutRect'> {
  const size = CUTOUT_SIZES[cutout];
  if (!size) return { cutout: NO_EDGES, cutoutRect: null };
  const { across, deep, gap } = size;
  const thick = deep - 2 * gap;
  if (rotation === 0) {
    return {
      cutout: { ...NO_EDGES, top: deep },
      cutoutRect: { x: (width - across) / 2, y: gap, width: across, height: thick },
    };
  }
  return {
    cutout: { ...NO_EDGES, [rotation === 90 ? 'left' : 'right']: deep },
    cutoutRect: {
      x: gap + (rotation === 90 ? 0 : width - deep),
      y: (height - across) / 2,
      width: thick,
      height: across,
    },
  };
}

function navigationOf({ navigation, rotation, style }: PhoneState): Edges {
  if (style.navigationVisible === false) return NO_EDGES;
  if (navigation === 'gesture') return { ...NO_EDGES, bottom: 24 };
  return { ...NO_EDGES, [{ 0: 'bottom', 90: 'right', 180: 'bottom', 270: 'left' }[rotation]]: 48 };
}

export function geometryOf(state: PhoneState): Geometry {
  const upright = state.rotation === 0;
  const size = upright ? PANEL : { width: PANEL.height, height: PANEL.width };
  const { cutout, cutoutRect } = cutoutOf(state, size);
  const status = { ...NO_EDGES, top: state.style.statusVisible === false ? 0 : Math.max(28, cutout.top) };
  const navigation = navigationOf(state);
  const safe = {
    left: Math.max(cutout.left, navigation.left),
    top: Math.max(cutout.top, status.top),
    right: Math.max(cutout.right, navigation.right),
    bottom: navigation.bottom,
  };
  const keyboardHeight = state.keyboard ? (upright ? 250 : 170) + navigation.bottom : 0;
  return { ...size, status, navigation, cutout, cutoutRect, keyboardHeight, safe };
}
