import { isDeepStrictEqual } from 'node:util';
import { UserError } from '#app/model/errors';
import { BAR_NAMES } from '#app/model/terms';
import type { Device, Frame } from '../../devices/device';
import { pause } from '../../devices/waiting';
import { sameBar, sameLayout } from './frame-changes';
import { withNote } from './measure';

/** Longer than the gap before an app starts to redraw, and than a step of the system's bar animation. */
const STEP_MS = 350;
const GIVE_UP_MS = 5000;
/** A debug build can take seconds to relaunch. */
const RELAUNCH_MS = 15_000;
/** Where only the pixels can tell, an app that has not redrawn in this many frames is taken to ignore the theme. */
const UNCHANGED_FRAMES = 8;

async function next(device: Device, signal: AbortSignal): Promise<Frame> {
  await pause(STEP_MS, signal);
  signal.throwIfAborted();
  return device.capture({ signal });
}

/** Captures once both bars have stopped changing. Some screens never do, and get a note. */
export async function captureSettled(
  device: Device,
  signal: AbortSignal,
  giveUpMs = GIVE_UP_MS,
  first?: Frame,
): Promise<Frame> {
  const deadline = performance.now() + giveUpMs;
  for (let previous = first ?? (await next(device, signal)); ;) {
    const [before, frame] = [previous, await next(device, signal)];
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

const inOtherTheme = ({ appWindow }: Frame) => appWindow?.inOtherTheme === true;

/**
 * Captures after a change of settings, once the app has followed it: a still screen may be the old one.
 * `before` is the last frame from before the change.
 */
export async function captureFollowed(
  device: Device,
  before: Frame,
  signal: AbortSignal,
  relaunchMs = RELAUNCH_MS,
): Promise<Frame> {
  const deadline = performance.now() + relaunchMs;
  const lagging = (frame: Frame) => inOtherTheme(frame) || frame.appWindow?.drawn === false;
  const looksOld = (frame: Frame) =>
    !frame.appWindow?.drawn &&
    device.info.kind !== 'demo' &&
    frame.screen.theme !== before.screen.theme &&
    sameLayout(before, frame);

  let frame = await next(device, signal);
  for (let seen = 1; performance.now() < deadline; seen++) {
    if (!lagging(frame) && !(looksOld(frame) && seen < UNCHANGED_FRAMES)) break;
    frame = await next(device, signal);
  }
  frame = await captureSettled(device, signal, GIVE_UP_MS, frame);

  if (inOtherTheme(frame)) {
    throw new UserError(
      `The app is still in the ${frame.appWindow?.theme ?? 'other'} theme, so nothing was captured. If it has a theme setting of its own, make that follow the system.`,
    );
  }
  if (lagging(frame))
    return withNote(frame, 'The app had not finished redrawing after the change of settings.');
  return looksOld(frame) ? withNote(frame, 'The app looks the same as before the theme changed.') : frame;
}

/** Resolves once the whole screen stands still, or has had its time to. */
export async function captureStill(device: Device, signal: AbortSignal): Promise<Frame> {
  const deadline = performance.now() + GIVE_UP_MS;
  for (let previous = await next(device, signal); ;) {
    const frame = await next(device, signal);
    if (sameLayout(previous, frame) || performance.now() > deadline) return frame;
    previous = frame;
  }
}
