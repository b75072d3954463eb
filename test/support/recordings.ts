import { execFileSync } from 'node:child_process';
import { readFile, writeFile } from 'node:fs/promises';
import type { Rgb } from '#app/model/color/rgb';
import type { Pixels } from '#app/model/pixels';
import { type Footage, sampleCountOf } from '#app/model/recording';
import { encodePng } from '#main/images/encode';
import { loadSharp } from '#main/images/sharp';
import { type Ink, LIGHT, Phone } from './drawn-phone';
import { findTool } from './needs';

export const NEEDS_FFMPEG = { ffmpeg: findTool('ffmpeg') && findTool('ffprobe') };

/** A picture, and for how many seconds it shows. */
export type Scene = readonly [Pixels, number];

/** White icons reach 11.3:1 on the first and 1.5:1 on the second. */
export const NAVY: Rgb = [24, 56, 110];
export const YELLOW: Rgb = [250, 205, 60];

export const phoneOn = (backdrop: Rgb, ink: Ink = LIGHT): Phone =>
  new Phone(backdrop, { scale: 1.2 }).time(ink).icons(ink);

/** Fails from 1 s to 2 s, and flickers at 3 s. */
export function storyOfOneFailure(): Scene[] {
  const [good, bad] = [phoneOn(NAVY).pixels, phoneOn(YELLOW).pixels];
  return [
    [good, 1],
    [bad, 1],
    [good, 1],
    [bad, 0.2],
    [good, 0.8],
  ];
}

export function footageOf(scenes: readonly Scene[]): Footage {
  const duration = scenes.reduce((sum, [, seconds]) => sum + seconds, 0);
  const frameAt = async (seconds: number) => {
    let end = 0;
    return (scenes.find(([, length]) => (end += length) > seconds + 1e-6) ?? scenes.at(-1)!)[0];
  };
  const { width, height } = scenes[0]![0];
  return {
    width,
    height,
    duration,
    frameAt,
    async *samples() {
      for (let index = 0; index < sampleCountOf(duration); index++) yield frameAt(index / 10);
    },
  };
}

export function animationOf(scenes: readonly Scene[], format: 'gif' | 'webp'): Promise<Buffer> {
  const { width, height } = scenes[0]![0];
  const raw = { width, height: height * scenes.length, pageHeight: height, channels: 4 } as const;
  const delay = scenes.map(([, seconds]) => Math.round(seconds * 1000));
  const image = loadSharp()(Buffer.concat(scenes.map(([{ data }]) => data)), { raw });
  return (
    format === 'gif' ? image.gif({ delay, effort: 1 }) : image.webp({ delay, lossless: true, effort: 0 })
  ).toBuffer();
}

export function ffmpeg(...args: string[]): void {
  execFileSync('ffmpeg', ['-v', 'error', '-y', ...args]);
}

/** With no rate among `args`, it has one frame for each scene, as a phone's recorder would make of a still screen. */
export async function writeVideo(path: string, scenes: readonly Scene[], ...args: string[]): Promise<string> {
  const FRAME = 0.04;
  const lines = [];
  for (const [index, [pixels, seconds]] of scenes.entries()) {
    await writeFile(`${path}.${index}.png`, await encodePng(pixels));
    lines.push(
      `file '${path}.${index}.png'`,
      `duration ${index < scenes.length - 1 ? seconds : seconds - FRAME}`,
    );
  }
  await writeFile(`${path}.txt`, [...lines, lines.at(-2)].join('\n'));
  const rate = args.includes('-r') ? ['-t', String(footageOf(scenes).duration)] : ['-vsync', 'vfr'];
  ffmpeg('-f', 'concat', '-safe', '0', '-i', `${path}.txt`, ...rate, '-pix_fmt', 'yuv420p', ...args, path);
  return path;
}

/** An MP4 that is stored on its side, with the quarter turn in its track's matrix. */
export async function writeTurnedVideo(
  path: string,
  scenes: readonly Scene[],
  ...args: string[]
): Promise<string> {
  const bytes = await readFile(await writeVideo(path, scenes, '-vf', 'transpose=cclock', ...args));
  [0, 1, 0, -1, 0].forEach((value, index) =>
    bytes.writeInt32BE(value << 16, bytes.indexOf('tkhd') + 44 + 4 * index),
  );
  await writeFile(path, bytes);
  return path;
}
