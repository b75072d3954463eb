import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Device, Frame } from '../../devices/device';
import { pause } from '../../devices/waiting';

/** No more than 40 a second: only the demo phone could go faster, and nobody would see it. */
const MIN_INTERVAL_MS = 25;
/** A screen that has stood still for a while is asked less often, to spare the phone's battery. */
const IDLE_AFTER_MS = 3000;
const IDLE_INTERVAL_MS = 200;
/** Video shares the phone, the cable and this computer, so while it plays captures take only this share of the time. */
const SHARE_BESIDE_VIDEO = 0.4;
const RETRY_MS = 1000;

export interface FrameListener {
  /** Says whether the frame differed from the one before. */
  onFrame(frame: Frame, startedAtMs: number): boolean;
  onError(error: unknown): void;
  isVideoPlaying?(): boolean;
}

/** Captures until aborted. Each capture is under way while the one ahead of it is decoded and analysed. */
export async function streamFrames(
  device: Device,
  listener: FrameListener,
  signal: AbortSignal,
): Promise<void> {
  let changedAtMs = performance.now();
  const stopped = () => signal.aborted;

  /** Resolves to whether it went well. */
  async function analyse(
    capturing: Promise<Frame>,
    startedAtMs: number,
    ahead: Promise<unknown>,
  ): Promise<boolean> {
    try {
      const [frame] = await Promise.all([capturing, ahead]);
      await nextTurn();
      if (!stopped() && listener.onFrame(frame, startedAtMs)) changedAtMs = startedAtMs;
      return true;
    } catch (error) {
      if (!stopped()) listener.onError(error);
      return false;
    }
  }

  function intervalAfter(startedAtMs: number): number {
    if (listener.isVideoPlaying?.()) return (performance.now() - startedAtMs) / SHARE_BESIDE_VIDEO;
    return startedAtMs - changedAtMs > IDLE_AFTER_MS ? IDLE_INTERVAL_MS : MIN_INTERVAL_MS;
  }

  let analysed = Promise.resolve(true);
  while (!stopped()) {
    const [startedAtMs, ahead] = [performance.now(), analysed];
    await new Promise<void>((onReceived) => {
      analysed = analyse(device.capture({ signal, live: true, onReceived }), startedAtMs, ahead).finally(
        onReceived,
      );
    });
    const earlyMs = (await ahead) ? startedAtMs + intervalAfter(startedAtMs) - performance.now() : RETRY_MS;
    if (earlyMs > 0) await pause(earlyMs, signal);
  }
}
