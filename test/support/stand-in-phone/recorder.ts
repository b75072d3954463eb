import { execFile } from 'node:child_process';
import type { Duplex } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Size } from '#app/model/geometry';
import type { Pixels } from '#app/model/pixels';
import type { Display } from './display';
import { viewOf, type PhoneState } from './state';

const FRAMES_A_SECOND = 30;
const DELIMITER = Buffer.from([0, 0, 0, 1, 9]);
const clips = new WeakMap<Pixels, Map<string, Promise<Buffer[]>>>();

/** A second of real H.264 in which a square crosses the picture, as one buffer a frame. The first is a key frame. */
export function encodeClip(
  picture: Pixels,
  size: { width: number; height: number } = picture,
  profile = 'baseline',
) {
  const filter = `[0]scale=${size.width}:${size.height}:force_original_aspect_ratio=decrease,pad=${size.width}:${size.height}:-1:-1,format=yuv420p,loop=-1:1[still];color=orange:32x32:r=${FRAMES_A_SECOND}[square];[still][square]overlay=x=(W-w)*(1-t):y=H/2:enable='gt(n,0)'`;
  const args = [
    ...['-v', 'error', '-f', 'rawvideo', '-pix_fmt', 'rgba', '-s', `${picture.width}x${picture.height}`],
    ...['-r', `${FRAMES_A_SECOND}`, '-i', '-', '-filter_complex', filter, '-frames:v', `${FRAMES_A_SECOND}`],
    ...[
      '-c:v',
      'libx264',
      '-preset',
      profile === 'baseline' ? 'ultrafast' : 'veryfast',
      '-profile:v',
      profile,
    ],
    ...['-bf', '0', '-x264-params', 'aud=1:scenecut=0', '-f', 'h264', '-'],
  ];
  return new Promise<Buffer[]>((resolve, reject) => {
    const ffmpeg = execFile('ffmpeg', args, { encoding: 'buffer', maxBuffer: 2 ** 28 }, (error, video) => {
      if (error) return reject(error);
      // The delimiters only mark where to cut: Android's encoder sends none.
      const frames = video.toString('latin1').split(DELIMITER.toString('latin1')).slice(1);
      resolve(frames.map((frame) => Buffer.from(frame.slice(1), 'latin1')));
    });
    ffmpeg.stdin?.on('error', () => undefined).end(picture.data);
  });
}

function clipOf(picture: Pixels, size: Size): Promise<Buffer[]> {
  const bySize = clips.get(picture) ?? new Map<string, Promise<Buffer[]>>();
  const key = `${size.width}x${size.height}`;
  const clip = bySize.get(key) ?? encodeClip(picture, size);
  clips.set(picture, bySize.set(key, clip));
  return clip;
}

const iconless = new WeakMap<Pixels, Pixels>();

function withoutIcons(picture: Pixels, state: PhoneState): Pixels {
  const rows = viewOf(state).statusBar.height;
  const made = iconless.get(picture) ?? {
    ...picture,
    data: Buffer.from(picture.data).fill(picture.data.subarray(0, 4), 0, rows * picture.width * 4),
  };
  iconless.set(picture, made);
  return made;
}

/** The size asked for, else the screen's. If the encoder refuses the screen's, it is 720p with black bars. */
function videoSize(screen: Size, args: string[], limitPx: number): Size | null {
  const fits = ({ width, height }: Size) => Math.max(width, height) <= limitPx;
  if (args.includes('--size')) {
    const [width = 0, height = 0] = (args[args.indexOf('--size') + 1] ?? '').split('x').map(Number);
    return fits({ width, height }) ? { width, height } : null;
  }
  if (fits(screen)) return screen;
  return screen.width > screen.height ? { width: 1280, height: 720 } : { width: 720, height: 1280 };
}

/**
 * `screenrecord`: it keeps the size it began with, sends nothing while the screen is still, and stops at its limit.
 * Resolves to what it prints on leaving.
 */
export async function record(
  stream: Duplex,
  display: Display,
  state: PhoneState,
  args: string[],
  onFrame: () => void,
) {
  if (!state.awake) return 'ERROR: INVALID_LAYER_STACK, please check your display state.\n';
  const first = await display.picture();
  const size = videoSize(first, args, state.encoderLimitPx);
  if (!size) return 'ERROR: unable to configure video/avc codec (err=-38)\n';
  if (size !== first && !args.includes('--size'))
    stream.write(
      `WARNING: failed at ${first.width}x${first.height}, retrying at ${size.width}x${size.height}\n`,
    );
  let [shown, clip, index] = [first, await clipOf(first, size), 0];
  const started = performance.now();
  let due = started;
  while (!stream.destroyed && state.awake && performance.now() - started < state.recordLimitMs) {
    const whole = await display.picture();
    const picture = state.framesWithoutIcons > 0 ? withoutIcons(whole, state) : whole;
    if (picture !== whole) state.framesWithoutIcons--;
    if (picture !== shown) {
      [shown, clip, index] = [picture, await clipOf(picture, size), 0];
      due = performance.now();
    }
    if ((state.moving || index === 0) && !stream.destroyed) {
      stream.write(clip[index++ % clip.length]);
      onFrame();
    }
    due += 1000 / FRAMES_A_SECOND;
    await sleep(Math.max(0, due - performance.now()));
  }
  return '';
}
