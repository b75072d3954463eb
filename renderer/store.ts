import { create } from 'zustand';
import type { Layer } from '#app/contract/preferences';
import { INITIAL_STATE, type EngineState, type SavedCapture } from '#app/contract/state';
import type { Rect } from '#app/model/geometry';
import { NOT_SHOWING } from '#app/model/errors';

export type View = 'live' | 'problems' | 'compare' | 'report';
export type DialogName = 'settings' | 'shortcuts' | 'sweep' | 'diagnostics';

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
  /** The screens chosen in the sidebar. Compare shows the last, and Problems only these. */
  readonly screenIds: readonly string[];
  /** The captures picked for Compare. With two, they show side by side. */
  readonly pickedIds: readonly string[];
  /** The rule or cause whose entry in the manual is showing. */
  readonly topic: string | null;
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
  screenIds: [],
  pickedIds: [],
  topic: null,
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
  // A screen chosen for another view would silently hide the other screens' problems.
  setState({ view, camera: FIT, ...(view === 'problems' && { screenIds: [] }) });
}

/** Shows what has just been opened: one picture itself, and many by their problems. */
export function reveal(ids: readonly string[]): void {
  if (ids.length > 1) showView('problems');
  else if (ids[0]) openCapture(ids[0]);
}

export const useOpenCapture = (): SavedCapture | undefined =>
  useStore(({ captures, openId }) => captures.find(({ id }) => id === openId));

/** A device is there to be asked. */
export const useDeviceReady = (): boolean =>
  useStore(({ live }) => live !== null && !['waiting', ...NOT_SHOWING].includes(live.phase));
