import { isDeepStrictEqual } from 'node:util';
import { BAR_NAMES } from '#app/model/terms';
import type { Device, Frame } from '../../devices/device';
import { pause } from '../../devices/waiting';
import { sameBar } from './frame-changes';
import { withNote } from './measure';

/** Longer than the gap before an app starts to redraw, and than a step of the system's bar animation. */
const STEP_MS = 350;
const GIVE_UP_MS = 5000;

/** Captures once both bars have stopped changing. Some screens never do, and get a note. */
export async function captureSettled(
  device: Device,
  signal: AbortSignal,
  giveUpMs = GIVE_UP_MS,
): Promise<Frame> {
  const deadline = performance.now() + giveUpMs;
  const next = async () => {
    await pause(STEP_MS, signal);
    signal.throwIfAborted();
    return device.capture({ signal });
  };
  for (let previous = await next(); ;) {
    const [before, frame] = [previous, await next()];
    if (
      isDeepStrictEqual(before.screen, frame.screen) &&
      BAR_NAMES.every((bar) => sameBar(before, frame, bar))
    ) {
      return frame;
    }
    if (performance.now() > deadline) {
      return withNote(
        frame,
        `The bars were still changing after ${giveUpMs / 1000} s, so this is one moment of many.`,
      );
    }
    previous = frame;
  }
}
