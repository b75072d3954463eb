import type { Live } from '#app/contract/state';
import type { DeviceInfo } from '#app/model/device';
import { AppNotShowingError, UserError } from '#app/model/errors';
import { BAR_NAMES } from '#app/model/terms';
import type { Capture } from '#app/model/capture';
import { TimelineRecorder } from '#app/audit/timeline';
import type { Device, Frame } from '../../devices/device';
import { pause } from '../../devices/waiting';
import type { Context } from '../context';
import { type BandFrame, inspectBands, pieceTogether } from './band-canvas';
import { streamFrames, type FrameListener } from './live-frames';
import { LivePicture } from './live-picture';
import { ShelvedFrame } from './shelved-frame';

/** With no packet for this long, the screen has stopped moving. */
const VIDEO_GAP_MS = 150;

/** A frame that is not whole lasts only for the call. */
type OnFrame = (frame: Frame, capture: Capture, isWhole: boolean) => void;

const newTimeline = () => new TimelineRecorder<ShelvedFrame>((frame) => frame.discard());

/** Streams the watched device to one window, for as long as someone is looking. */
export class LiveView {
  readonly picture = new LivePicture();
  readonly #context: Context;
  readonly #onFrame: OnFrame;
  #timeline = newTimeline();
  #info: DeviceInfo | null = null;
  #device: Device | null = null;
  #status: Pick<Live, 'phase' | 'message'> = { phase: 'connecting', message: null };
  #paused = false;
  #recording = false;
  #viewer: { visible: boolean; videoProblem: string | null } = { visible: true, videoProblem: null };
  #recorderProblem: string | null = null;
  #stills: AbortController | null = null;
  #video: AbortController | null = null;
  /** When video last moved, until a lossless frame has caught up with it. */
  #videoAheadAtMs: number | null = null;
  /** The bars have a verdict that the window's picture does not show yet. */
  #isVerdictStale = false;
  #hurry: (() => void) | undefined;

  constructor(context: Context, onFrame: OnFrame) {
    this.#context = context;
    this.#onFrame = onFrame;
  }

  get paused(): boolean {
    return this.#paused;
  }

  /** `device` is null while the one described by `info` is gone or not ready. */
  follow(info: DeviceInfo, device: Device | null, whyNot: string | null): void {
    if (info.id !== this.#info?.id) {
      this.picture.clear();
      this.#paused = false;
      this.clearTimeline();
    }
    this.#stop();
    [this.#info, this.#device, this.#recorderProblem] = [info, device, null];
    this.#status = device ? { phase: 'connecting', message: null } : { phase: 'waiting', message: whyNot };
    this.refresh();
  }

  setPaused(paused: boolean): void {
    this.#paused = paused;
    this.refresh();
  }

  /** A recording goes on behind another window. */
  setRecording(recording: boolean): void {
    this.#recording = recording;
    if (recording) this.#paused = false;
    this.refresh();
  }

  setViewer(viewer: { visible: boolean; videoProblem: string | null }): void {
    this.#viewer = viewer;
    this.refresh();
  }

  /** Takes the next lossless frame now. */
  hurry(): void {
    this.#hurry?.();
  }

  clearTimeline(): void {
    this.#timeline.discardFrames();
    this.#timeline = newTimeline();
    this.#context.publish({ timeline: this.#timeline.summary() });
  }

  worstFrame(id: number): Promise<Frame> {
    const frame = this.#timeline.worstFrame(id);
    if (!frame) throw new UserError('A new run has started, and no frame of it has failed yet.');
    return frame.read();
  }

  /** Starts and stops the two streams to match what is wanted now. */
  refresh(): void {
    const device = this.#paused || !(this.#viewer.visible || this.#recording) ? null : this.#device;
    const wantsVideo =
      this.#viewer.visible && this.#context.preferences.current.mirror && this.#videoProblem === null;
    if (!device) this.#stop();
    else this.#stills ??= this.#startStills(device);
    if (device?.mirror && wantsVideo) this.#video ??= this.#startVideo(device);
    else this.#stopVideo();
    this.#publish();
  }

  close(): void {
    this.#device = null;
    this.#stop();
    this.#timeline.discardFrames();
  }

  #stop(): void {
    this.#stills?.abort();
    this.#stills = null;
    this.#stopVideo();
  }

  get #videoProblem(): string | null {
    return this.#viewer.videoProblem ?? this.#recorderProblem;
  }

  #startStills(device: Device): AbortController {
    const controller = new AbortController();
    const onFrame = (frame: Frame, startedAtMs: number) => this.#accept(device, frame, startedAtMs);
    const onError = (error: unknown) =>
      this.#setStatus(
        error instanceof AppNotShowingError ? error.reason : 'failing',
        this.#context.log.explain(error),
      );
    const isVideoPlaying = () => performance.now() - (this.#videoAheadAtMs ?? -Infinity) < VIDEO_GAP_MS;
    const listener: FrameListener = {
      onFrame,
      onError,
      isVideoPlaying,
      onBars: (frame) => this.#acceptBars(device, frame),
      // The window shows the video meanwhile. A recording tells screens apart by all their pixels.
      wantsOnlyBars: () => isVideoPlaying() && !this.#recording && !this.#isVerdictStale,
      pause: (ms, signal) =>
        Promise.race([pause(ms, signal), new Promise<void>((resolve) => (this.#hurry = resolve))]),
    };
    void streamFrames(device, listener, controller.signal);
    return controller;
  }

  #accept(device: Device, frame: Frame, startedAtMs: number): boolean {
    const { minContrast } = this.#context.preferences.current;
    const { capture, changed } = this.picture.accept(device.info.name, frame, minContrast);
    this.#isVerdictStale = false;
    this.#setStatus('streaming', null);
    if (this.#videoAheadAtMs !== null && startedAtMs > this.#videoAheadAtMs) this.#showStill();
    this.#record(capture, () => frame);
    this.#onFrame(frame, capture, true);
    return changed || this.#videoAheadAtMs !== null;
  }

  #acceptBars(device: Device, frame: BandFrame): void {
    const { minContrast } = this.#context.preferences.current;
    const capture = inspectBands(device.info.name, frame, { minContrast });
    const shown = this.picture.capture;
    this.#isVerdictStale = BAR_NAMES.some((bar) => capture[bar].verdict !== shown?.[bar].verdict);
    this.#record(capture, () => pieceTogether(frame));
    this.#onFrame(frame, capture, false);
  }

  #record(capture: Capture, frame: () => Frame): void {
    if (this.#timeline.record(capture, () => new ShelvedFrame(frame(), this.#context.home), Date.now()))
      this.#context.publish({ timeline: this.#timeline.summary() });
  }

  #startVideo(device: Device): AbortController {
    const controller = new AbortController();
    const { signal } = controller;
    const play = async () => {
      for await (const packet of device.mirror?.(signal) ?? []) {
        if (signal.aborted) return;
        this.#videoAheadAtMs = performance.now();
        this.#context.emit({ type: 'video', packet });
      }
    };
    play().catch((error: unknown) => {
      if (signal.aborted) return;
      this.#recorderProblem = this.#context.log.explain(error);
      this.refresh();
    });
    return controller;
  }

  #stopVideo(): void {
    this.#video?.abort();
    this.#video = null;
    if (this.#videoAheadAtMs !== null) this.#showStill();
  }

  #showStill(): void {
    this.#videoAheadAtMs = null;
    this.#context.emit({ type: 'still' });
  }

  #setStatus(phase: Live['phase'], message: string | null): void {
    if (phase === this.#status.phase && message === this.#status.message) return;
    // Video that failed along with the stills deserves another try once they are back.
    if (this.#status.phase !== 'connecting' && phase === 'streaming') this.#recorderProblem = null;
    if (message) this.#context.log.write(`${this.#info?.name ?? ''}: ${message}`);
    this.#status = { phase, message };
    this.refresh();
  }

  #publish(): void {
    if (!this.#info) return;
    const has = (ability: 'input' | 'viewTree' | 'mirror') => this.#device?.[ability] !== undefined;
    const can = { input: has('input'), viewTree: has('viewTree'), mirror: has('mirror') };
    const videoProblem = can.mirror ? this.#videoProblem : null;
    this.#context.publish({
      live: { device: this.#info, ...this.#status, paused: this.#paused, can, videoProblem },
    });
  }
}
