import type { DeviceInfo } from '#app/model/device';
import { AppNotShowingError, UserError } from '#app/model/errors';
import type { Pixels } from '#app/model/pixels';
import { isBlack } from '../black';
import type { CaptureOptions, Frame } from '../device';
import { agreesWith, describeScreen, SECURE_WINDOW } from './describe-screen';
import { NoPicture, type Screencap } from './screencap';
import type { DeviceState, StateReader } from './state-reader';

const ATTEMPTS = 3;

/** Pairs a picture with the state read beside it, again if the screen turned or folded between the two. */
export function capturer(info: DeviceInfo, screencap: Screencap, states: StateReader) {
  /** A doubt that outlasted every attempt is how this device is, and is not retried on each frame. */
  let lasting = '';

  async function attempt(options: CaptureOptions) {
    const { signal, live } = options;
    const reading = live ? states.recent(signal) : states.fresh(signal);
    const finding = states.panel(signal);
    const taking = finding.then((panel) => screencap.take(panel?.id ?? null, options));
    const [state, pixels, panel] = await Promise.all([reading, taking, finding]);
    // A newer state may have arrived while the picture did.
    return { state: live ? await states.recent(signal) : state, pixels, panel };
  }

  async function explain(error: unknown, signal: AbortSignal): Promise<never> {
    if (!(error instanceof NoPicture)) throw error;
    states.forget();
    const state = await states.fresh(signal);
    requireShowing(state);
    throw state.dump.focus.secure ? new UserError(SECURE_WINDOW) : error;
  }

  function requireShowing({ dump }: DeviceState): void {
    if (dump.notShowing) throw new AppNotShowingError(dump.notShowing, info.name);
  }

  return async (options: CaptureOptions): Promise<Frame> => {
    for (let tries = 1; ; tries++) {
      const { state, pixels, panel } = await attempt(options).catch((error: unknown) =>
        explain(error, options.signal),
      );
      requireShowing(state);
      const doubt = doubtAbout(state, pixels);
      if (!doubt || doubt === lasting || tries === ATTEMPTS) {
        lasting = doubt;
        const { appWindow, theme } = state.dump;
        const inOtherTheme = theme !== null && (appWindow.theme ?? theme) !== theme;
        return {
          pixels,
          screen: describeScreen(info, state, pixels, panel),
          appWindow: { ...appWindow, inOtherTheme },
        };
      }
      states.forget();
    }
  };
}

/** Why a picture and a state may be of different moments, or ''. */
function doubtAbout(state: DeviceState, pixels: Pixels): string {
  if (!agreesWith(state, pixels)) return JSON.stringify([state.dump.size, pixels.width, pixels.height]);
  // A panel that has just been folded away is black, as is a window that has just turned secure.
  return !state.dump.focus.secure && isBlack(pixels) ? 'black' : '';
}
