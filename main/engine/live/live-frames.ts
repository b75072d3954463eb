import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Bands, CaptureOptions, Device, Frame } from '../../devices/device';
import { pause } from '../../devices/waiting';
import { BandCanvas, type BandFrame } from './band-canvas';

/** No more than 40 a second: only the demo phone could go faster, and nobody would see it. */
const MIN_INTERVAL_MS = 25;
/** A screen that has stood still for a while is asked less often, to spare the phone's battery. */
const IDLE_AFTER_MS = 3000;
const IDLE_INTERVAL_MS = 200;
/** Video shares the phone, the cable and this computer, so while it plays captures take only this share of the time. */
const SHARE_BESIDE_VIDEO = 0.4;
const RETRY_MS = 1000;
/** While only the bars are fetched, the rest of the picture is renewed this often. */
const WHOLE_EVERY_MS = 1000;

export interface FrameListener {
  /** Says whether the frame differed from the one before. */
  onFrame(frame: Frame, startedAtMs: number): boolean;
  /** Its pixels are overwritten by the next such frame. */
  onBars?(frame: BandFrame): void;
  wantsOnlyBars?(): boolean;
  /** Waits between two captures, for as long as asked or less. */
  pause?(ms: number, signal: AbortSignal): Promise<void>;
  onError(error: unknown): void;
  isVideoPlaying?(): boolean;
  /** The pause between captures of a screen that stands still. */
  readonly idleMs?: number;
}

/** Captures until aborted. Each capture is under way while the one ahead of it is decoded and analysed. */
export async function streamFrames(
  device: Device,
  listener: FrameListener,
  signal: AbortSignal,
): Promise<void> {
  let changedAtMs = performance.now();
  const stopped = () => signal.aborted;

  const canvas = new BandCanvas();
  let whole: { readonly frame: Frame; readonly atMs: number } | null = null;

  async function fetch(options: CaptureOptions): Promise<{ frame: Frame; bands: Bands | null }> {
    const base = whole && performance.now() - whole.atMs < WHOLE_EVERY_MS ? whole.frame : null;
    const bands = base && listener.wantsOnlyBars?.() ? await device.captureBands?.(base, options) : null;
    if (base && bands) return { frame: base, bands };
    const frame = await device.capture(options);
    whole = { frame, atMs: performance.now() };
    return { frame, bands: null };
  }

  /** Resolves to whether it went well. */
  async function analyse(
    capturing: ReturnType<typeof fetch>,
    startedAtMs: number,
    ahead: Promise<unknown>,
  ): Promise<boolean> {
    try {
      const [{ frame, bands }] = await Promise.all([capturing, ahead]);
      await nextTurn();
      if (stopped()) return true;
      if (bands) listener.onBars?.(canvas.compose(frame, bands));
      if (bands ?? listener.onFrame(frame, startedAtMs)) changedAtMs = startedAtMs;
      return true;
    } catch (error) {
      if (!stopped()) listener.onError(error);
      return false;
    }
  }

  function intervalAfter(startedAtMs: number): number {
    if (listener.isVideoPlaying?.()) return (performance.now() - startedAtMs) / SHARE_BESIDE_VIDEO;
    return startedAtMs - changedAtMs > IDLE_AFTER_MS
      ? (listener.idleMs ?? IDLE_INTERVAL_MS)
      : MIN_INTERVAL_MS;
  }

  let analysed = Promise.resolve(true);
  while (!stopped()) {
    const [startedAtMs, ahead] = [performance.now(), analysed];
    await new Promise<void>((onReceived) => {
      analysed = analyse(fetch({ signal, live: true, onReceived }), startedAtMs, ahead).finally(onReceived);
    });
    const earlyMs = (await ahead) ? startedAtMs + intervalAfter(startedAtMs) - performance.now() : RETRY_MS;
    if (earlyMs > 0) await (listener.pause?.(earlyMs, signal) ?? pause(earlyMs, signal));
  }
}
