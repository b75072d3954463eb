import { setFlagsFromString } from 'node:v8';
import pLimit from 'p-limit';
import { scanRecording } from '#app/audit/recording/scan';
import { inspect } from '#app/inspect';
import type { Capture } from '#app/model/capture';
import { type Footage, formatSeconds } from '#app/model/recording';
import type { Platform } from '#app/model/terms';
import { screenOfFile } from '../engine/capture/measure';
import { decodeImage } from '../images/decode';
import { findImages } from '../images/find-images';
import { release } from '../images/release';
import { hasFfmpeg } from '../recordings/ffmpeg';
import { openInput } from '../recordings/open-input';
import type { Reporter } from './reporter';

/** As many as libuv has threads, so that decoding goes on while pictures wait to be measured. */
const FILES_AT_ONCE = 4;

const VIDEO_ENDING = /\.(mp4|mov|webm)$/i;

export interface MeasureFlags {
  readonly minContrast: number;
  readonly platform?: Platform;
}

export async function listFiles(paths: readonly string[], reporter: Reporter): Promise<string[]> {
  const files = new Set<string>();
  for (const path of paths) {
    const found = await findImages([path]);
    const empty = { name: path, message: 'The folder holds no screenshots or recordings. Check the path.' };
    reporter.addErrors(found.files.length + found.errors.length === 0 ? [empty] : found.errors);
    // A folder of screenshots that also holds a test run's video is checked without ffmpeg, as it always was.
    const isVideoInside = (file: string) =>
      VIDEO_ENDING.test(file) && !VIDEO_ENDING.test(path) && file !== path;
    const videos = found.files.filter(isVideoInside);
    const skips = videos.length > 0 && videos.length < found.files.length && !hasFfmpeg();
    if (skips) reporter.say(`Passed over the videos in ${path}. Install ffmpeg to check them too.`);
    for (const file of found.files) if (!skips || !isVideoInside(file)) files.add(file);
  }
  return [...files];
}

async function measureRecording(file: string, footage: Footage, flags: MeasureFlags, reporter: Reporter) {
  const { minContrast, platform } = flags;
  const screen = screenOfFile(file, platform);
  const onProgress = (seconds: number) =>
    reporter.progress(`[${formatSeconds(seconds)} of ${formatSeconds(footage.duration)}] Reading ${file}`);
  const { pixels, recording, corrections } = await scanRecording(footage, screen, {
    minContrast,
    onProgress,
  });
  const capture = inspect(file, pixels, { ...screen, recording }, { minContrast, corrections });
  reporter.keepPixels(capture, pixels);
  return capture;
}

/** Every result survives, and V8 takes that as a reason to keep doubling its young heap, which then lies idle. */
function keepYoungHeapSmall(): void {
  setFlagsFromString('--semi-space-growth-factor=1');
}

/** In the order given, less those that cannot be read. Pixels are let go as soon as they are measured. */
export async function measureFiles(
  files: readonly string[],
  flags: MeasureFlags,
  reporter: Reporter,
): Promise<Capture[]> {
  const { minContrast, platform } = flags;
  keepYoungHeapSmall();
  const captures = await pLimit(FILES_AT_ONCE).map(files, (file) =>
    reporter.attempt(file, async () => {
      const input = await openInput(file, reporter.signal);
      if (!(input instanceof Uint8Array)) return measureRecording(file, input, flags, reporter);
      const pixels = await decodeImage(input);
      const capture = inspect(file, pixels, screenOfFile(file, platform), { minContrast });
      release(pixels);
      return capture;
    }),
  );
  return captures.filter((capture) => capture !== null);
}
