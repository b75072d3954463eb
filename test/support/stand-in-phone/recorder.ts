import { execFile } from 'node:child_process';
import type { Duplex } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Pixels } from '#app/model/pixels';
import type { Display } from './display';
import type { PhoneState } from './state';

const FRAMES_A_SECOND = 30;
const DELIMITER = Buffer.from([0, 0, 0, 1, 9]);
const clips = new WeakMap<Pixels, Map<string, Promise<Buffer[]>>>();

/** A second of real H.264 in which a square crosses the picture, as one buffer a frame. The first is a key frame. */
export function encodeClip(
  picture: Pixels,
  size: { width: number; height: number } = picture,
  profile = 'baseline',
) {
  const filter = `[0]scale=${size.width}:${size.height},format=yuv420p,loop=-1:1[still];color=orange:32x32:r=${FRAMES_A_SECOND}[square];[still][square]overlay=x=(W-w)*(1-t):y=H/2:enable='gt(n,0)'`;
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

function clipOf(picture: Pixels, size: Pixels): Promise<Buffer[]> {
  const bySize = clips.get(picture) ?? new Map<string, Promise<Buffer[]>>();
  const key = `${size.width}x${size.height}`;
  const clip = bySize.get(key) ?? encodeClip(picture, size);
  clips.set(picture, bySize.set(key, clip));
  return clip;
}

/** `screenrecord`: it keeps the size it began with, sends nothing while the screen is still, and stops at its limit. */
export async function record(stream: Duplex, display: Display, state: PhoneState, onFrame: () => void) {
  const first = await display.picture();
  let [shown, clip, index] = [first, await clipOf(first, first), 0];
  const started = performance.now();
  let due = started;
  while (!stream.destroyed && performance.now() - started < state.recordLimitMs) {
    const picture = await display.picture();
    if (picture !== shown) {
      [shown, clip, index] = [picture, await clipOf(picture, first), 0];
      due = performance.now();
    }
    if ((state.moving || index === 0) && !stream.destroyed) {
      stream.write(clip[index++ % clip.length]);
      onFrame();
    }
    due += 1000 / FRAMES_A_SECOND;
    await sleep(Math.max(0, due - performance.now()));
  }
}
