import { create } from 'zustand';
import type { LiveFrame } from '#app/contract/calls';
import type { Caller } from '#app/contract/rpc';
import { call } from './client';

/** Apart from the main store, so that a new frame redraws only what shows it. */
export const useLiveFrame = create<{
  readonly frame: LiveFrame | null;
  readonly shownLengthPx: number | null;
}>(() => ({ frame: null, shownLengthPx: null }));

/** Until the stage has been laid out, this is about what it will give a frame. */
const ASSUMED_SHARE_OF_WINDOW = 0.65;

/** Says how long a live frame's longer side is on screen, in the monitor's pixels. Null asks for every pixel. */
export function setShownLength(shownLengthPx: number | null): void {
  useLiveFrame.setState({ shownLengthPx });
  call('setShownLength', shownLengthPx).catch(() => undefined);
}

/** Asks for each frame only once the last is painted, until the connection ends. */
export async function pullFrames(caller: Caller): Promise<void> {
  setShownLength(Math.max(1, innerHeight) * devicePixelRatio * ASSUMED_SHARE_OF_WINDOW);
  for (let after = 0; ;) {
    const frame = await caller('nextFrame', { after }).catch(() => null);
    if (!frame) return;
    after = frame.serial;
    useLiveFrame.setState({ frame });
    await new Promise(requestAnimationFrame);
  }
}
