import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, afterEach, expect, it, vi } from 'vitest';
import { scanRecording } from '#app/audit/recording/scan';
import { UserError } from '#app/model/errors';
import type { Footage } from '#app/model/recording';
import { UNKNOWN_SCREEN } from '#app/model/screen';
import { openInput } from '#main/recordings/open-input';
import { readProbe } from '#main/recordings/probe';
import { describeWith } from '#test/support/needs';
import {
  ffmpeg,
  NEEDS_FFMPEG,
  storyOfOneFailure,
  writeTurnedVideo,
  writeVideo,
  YELLOW,
} from '#test/support/recordings';

const folder = await mkdtemp(join(tmpdir(), 'edgewise-video-'));
afterAll(() => rm(folder, { recursive: true }));
afterEach(() => vi.unstubAllEnvs());

const STORY = storyOfOneFailure();
const QUICK = ['-preset', 'ultrafast'];
const video = (name: string, ...args: string[]) => writeVideo(join(folder, name), STORY, ...args);

async function scan(
  path: string,
  onProgress = () => undefined as void,
  signal = new AbortController().signal,
) {
  const footage = (await openInput(path, signal)) as Footage;
  return scanRecording(footage, UNKNOWN_SCREEN, { minContrast: 3, onProgress });
}

describeWith(NEEDS_FFMPEG, 'a video', () => {
  it.each<[string, () => Promise<string>]>([
    ['with a steady rate and B-frames', () => video('steady.mp4', '-r', '25', '-preset', 'superfast')],
    ['with a frame only when the screen changes', () => video('variable.mov', ...QUICK)],
    ['in WebM', () => video('vp9.webm', '-deadline', 'realtime', '-crf', '10', '-b:v', '0')],
    ['in WebM with no stated length', () => video('live.webm', '-deadline', 'realtime', '-live', '1')],
    ['in full range', () => video('full.mp4', ...QUICK, '-pix_fmt', 'yuvj420p')],
    [
      'in BT.709',
      () => video('709.mp4', ...QUICK, '-vf', 'scale=out_color_matrix=bt709', '-colorspace', 'bt709'),
    ],
    ['that is named like a picture', () => video('named.png', ...QUICK, '-f', 'mp4', '-c:v', 'libx264')],
    ['that starts late', () => video('late.mp4', ...QUICK, '-output_ts_offset', '5')],
    ['with rotation metadata', () => writeTurnedVideo(join(folder, 'turned.mp4'), STORY, ...QUICK)],
  ])('%s gives its stretch, and its worst frame upright in true colours', async (_, make) => {
    const { recording, pixels } = await scan(await make());
    expect(recording.failing).toEqual([
      { from: 1, to: 2, bar: 'statusBar', contrast: expect.closeTo(1.5, 0.7) },
    ]);
    expect(recording.duration).toBeCloseTo(4, 0.5);
    expect([pixels.width, pixels.height]).toEqual([480, 1008]);
    YELLOW.forEach((level, index) =>
      expect(Math.abs(pixels.data.at(index - 4)! - level)).toBeLessThanOrEqual(3),
    );
  });

  it('is refused, with the cause, when it cannot be judged', async () => {
    const [cut, long, sound] = ['cut.mp4', 'long.mp4', 'sound.mp4'].map((name) => join(folder, name)) as [
      string,
      string,
      string,
    ];
    await writeFile(
      cut,
      (await readFile(await video('whole.mp4', ...QUICK, '-movflags', 'faststart'))).subarray(0, -500),
    );
    ffmpeg('-f', 'lavfi', '-i', 'color=s=16x16:r=0.1:d=7200', long);
    ffmpeg('-f', 'lavfi', '-i', 'anullsrc', '-t', '0.1', sound);
    await expect(scan(cut)).rejects.toThrow(/MP4 file is truncated/);
    await expect(scan(long)).rejects.toThrow(/limit is 10 minutes/);
    await expect(scan(sound)).rejects.toThrow(/holds no video/);
    await expect(scan(await video('hdr.mp4', ...QUICK, '-color_trc', 'smpte2084'))).rejects.toThrow(/HDR/);
  });

  it('says how to get ffmpeg where there is none', async () => {
    const path = await video('any.mp4', ...QUICK);
    vi.stubEnv('PATH', folder);
    await expect(scan(path)).rejects.toThrow(/not on the PATH\. Install it \(.* install ffmpeg\)/);
  });

  it('stops when it is cancelled', async () => {
    const cancel = new AbortController();
    const scanning = scan(await video('any.mp4', ...QUICK), () => cancel.abort(), cancel.signal);
    await expect(scanning).rejects.toThrow(/aborted/);
  });
});

it("reads ffprobe's answer or gives a UserError, whatever it holds", () => {
  const time = fc.oneof(fc.double().map(String), fc.constant('N/A'));
  const answer = fc.record({
    format: fc.record({ start_time: time }),
    streams: fc.array(fc.record({ width: fc.nat(5000), height: fc.nat(5000) }), { maxLength: 1 }),
    packets: fc.array(fc.record({ pts_time: time, duration_time: time })),
  });
  fc.assert(
    fc.property(fc.oneof(fc.jsonValue(), answer), (json) => {
      try {
        const { duration, width } = readProbe(json, 'MP4');
        return duration > 0 && duration <= 600 && width > 0;
      } catch (error) {
        return error instanceof UserError;
      }
    }),
  );
});
