import pLimit from 'p-limit';
import { create } from 'zustand';
import type { VideoPacket } from '#app/contract/events';
import { messageOf } from '#app/model/errors';
import { factorForLength } from '#app/model/shrink';
import { useLiveFrame } from './frames';
import { rateVideoFrame } from './provisional';
import { VideoShrinker } from './video-shrinker';

/** Every packet has to be decoded, so a decoder this far behind would never catch up. */
const MAX_QUEUED_PACKETS = 150;
/** A gap this long between packets is the end of a movement, not the time between two frames. */
const MOTION_GAP_MS = 200;
const MAX_FAILURES = 3;

export const useMirror = create<{ readonly moving: boolean }>(() => ({ moving: false }));

/** Chromium's way to show decoded frames in a <video>. With no GPU, a canvas takes 30 ms a frame to do the same. */
declare const MediaStreamTrackGenerator:
  | (new (options: { kind: 'video' }) => MediaStreamTrack & { readonly writable: WritableStream<VideoFrame> })
  | undefined;

function openScreen() {
  if (typeof MediaStreamTrackGenerator === 'undefined' || !('VideoDecoder' in window)) return null;
  const track = new MediaStreamTrackGenerator({ kind: 'video' });
  return { stream: new MediaStream([track]), writer: track.writable.getWriter() };
}

/** Decodes the device's video, to be shown while the screen moves. No verdict comes from it. */
export class Mirror {
  readonly #screen = openScreen();
  readonly stream = this.#screen?.stream ?? null;
  /** Why this window cannot play video. */
  problem = this.#screen
    ? null
    : 'Video needs the desktop app, or a Chromium browser such as Chrome or Edge.';
  onProblem: (() => void) | null = null;

  readonly #shrinker = new VideoShrinker();
  readonly #inTurn = pLimit(1);
  #decoder: VideoDecoder | null = null;
  #format = '';
  #failures = 0;
  #lastPacketAtMs = 0;
  #stillTimer: number | undefined;

  play({ codec, width, height, key, data }: VideoPacket): void {
    if (this.problem) return;
    clearTimeout(this.#stillTimer);
    this.#lastPacketAtMs = performance.now();
    try {
      const format = `${codec} ${width} ${height}`;
      if (key && (format !== this.#format || !this.#decoder))
        this.#open(format, { codec, codedWidth: width, codedHeight: height });
      if ((this.#decoder?.decodeQueueSize ?? 0) > MAX_QUEUED_PACKETS)
        this.#giveUp('This computer cannot decode the video fast enough.');
      this.#decoder?.decode(
        new EncodedVideoChunk({
          type: key ? 'key' : 'delta',
          timestamp: Math.round(this.#lastPacketAtMs * 1000),
          data,
        }),
      );
    } catch (error) {
      this.#fail(error);
    }
  }

  /** A lossless frame has caught up with the video, and takes its place unless more video follows. */
  yieldToStill(): void {
    clearTimeout(this.#stillTimer);
    const waitMs = this.#lastPacketAtMs + MOTION_GAP_MS - performance.now();
    this.#stillTimer = setTimeout(() => useMirror.setState({ moving: false }), waitMs);
  }

  #open(format: string, config: VideoDecoderConfig): void {
    this.#close();
    this.#format = format;
    this.#decoder = new VideoDecoder({
      output: (frame) => this.#draw(frame),
      error: (error) => this.#fail(error),
    });
    this.#decoder.configure({ ...config, optimizeForLatency: true });
  }

  #draw(frame: VideoFrame): void {
    // A frame that cannot be read only goes without a provisional ratio.
    rateVideoFrame(frame.clone()).catch(() => undefined);
    this.#inTurn(() => this.#present(frame)).catch((error: unknown) => this.#fail(error));
    this.#failures = 0;
    // A frame that was decoded late must not cover the lossless one that has replaced it.
    if (performance.now() - this.#lastPacketAtMs < MOTION_GAP_MS) useMirror.setState({ moving: true });
  }

  async #present(frame: VideoFrame): Promise<void> {
    const size = { width: frame.displayWidth, height: frame.displayHeight };
    const factor = factorForLength(size, useLiveFrame.getState().shownLengthPx);
    // Writing closes the frame. If the window has fallen behind, the <video> shows only the newest.
    await this.#screen?.writer.write(await this.#shrinker.shrink(frame, factor));
  }

  /** One bad packet is got over at the next key frame. A format that cannot be decoded never is. */
  #fail(error: unknown): void {
    this.#close();
    const unsupported =
      error instanceof DOMException && ['NotSupportedError', 'OperationError'].includes(error.name);
    if (unsupported || ++this.#failures >= MAX_FAILURES)
      this.#giveUp(`The device's video cannot be decoded here (${messageOf(error)})`);
  }

  #giveUp(problem: string): void {
    this.#close();
    this.problem = problem;
    this.onProblem?.();
  }

  #close(): void {
    if (this.#decoder?.state === 'configured') this.#decoder.close();
    this.#decoder = null;
    useMirror.setState({ moving: false });
  }
}
