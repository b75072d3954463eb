import { create } from 'zustand';
import type { Layer } from '#app/contract/preferences';
import { INITIAL_STATE, type EngineState, type SavedCapture } from '#app/contract/state';
import type { Rect } from '#app/model/geometry';

export type View = 'live' | 'compare' | 'report';
export type DialogName = 'settings' | 'shortcuts' | 'sweep';

/** `zoom` multiplies the fitting size; `x` and `y` are the point in the middle, from 0 to 1. */
export interface Camera {
  readonly zoom: number;
  readonly x: number;
  readonly y: number;
}

export const FIT: Camera = { zoom: 1, x: 0.5, y: 0.5 };

interface WindowState {
  readonly connection: 'starting' | 'up' | 'down';
  /** Newest first. */
  readonly captures: readonly SavedCapture[];
  readonly view: View;
  readonly dialog: DialogName | null;
  readonly inspectorTab: 'inspect' | 'push';
  /** The capture that the Live view shows in place of the device. */
  readonly openId: string | null;
  readonly comparedIds: readonly [string | null, string | null];
  readonly camera: Camera;
  readonly overlays: boolean;
  readonly hoveredLayer: Layer | null;
  /** The finding that the user asked to locate. */
  readonly spotlight: Rect | null;
  /** Dropped files are sent to the engine one by one, so the window keeps their progress. */
  readonly importing: { readonly done: number; readonly total: number; cancel(): void } | null;
}

export const useStore = create<EngineState & WindowState>(() => ({
  ...INITIAL_STATE,
  connection: 'starting',
  captures: [],
  view: 'live',
  dialog: null,
  inspectorTab: 'inspect',
  openId: null,
  comparedIds: [null, null],
  camera: FIT,
  overlays: true,
  hoveredLayer: null,
  spotlight: null,
  importing: null,
}));

export const { getState, setState } = useStore;

/** Null goes back to the device. */
export function openCapture(id: string | null): void {
  setState({
    view: 'live',
    openId: id,
    camera: FIT,
    spotlight: null,
    ...(id && { inspectorTab: 'inspect' }),
  });
}

export function showView(view: View): void {
  setState({ view, camera: FIT });
}

export const useOpenCapture = (): SavedCapture | undefined =>
  useStore(({ captures, openId }) => captures.find(({ id }) => id === openId));

/** A device is there to be asked. */
export const useDeviceReady = (): boolean =>
  useStore(({ live }) => live !== null && !['waiting', 'asleep', 'locked'].includes(live.phase));
