import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sharp from 'sharp';
import type { Pixels } from '#app/model/pixels';
import { plainScreen } from '#test/support/stand-in-phone/paint';
import { initialState, viewOf } from '#test/support/stand-in-phone/state';

/** The samples of measurements taken in turn, so that a busy moment on the machine costs each alike. */
export async function inTurn(
  rounds: number,
  ...measurements: (() => Promise<number> | number)[]
): Promise<number[][]> {
  const results = measurements.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, measure] of measurements.entries()) results[index]!.push(await measure());
  }
  return results;
}

export async function elapsedMs(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export async function withFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'edgewise-bench-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

export const VIEW = viewOf(initialState());
const raw = { width: VIEW.width, height: VIEW.height, channels: 4 } as const;

/** Soft shapes with fine grain, which compress and measure much as a photograph does. */
export function photo(height: number): Promise<Buffer> {
  const noise = (width: number, rows: number, sigma: number) =>
    sharp({
      create: {
        width,
        height: rows,
        channels: 3,
        background: '#000',
        noise: { type: 'gaussian', mean: 128, sigma },
      },
    }).png();
  return Promise.all([
    noise(18, Math.ceil(height / 60), 40).toBuffer(),
    noise(VIEW.width, height, 2).toBuffer(),
  ]).then(([shapes, grain]) =>
    sharp(shapes)
      .resize(VIEW.width, height)
      .composite([{ input: grain, blend: 'overlay' }])
      .png()
      .toBuffer(),
  );
}

/** A 1080×2400 screen: flat colour, an app with a photo across a third of it, or a photo behind the bars too. */
export async function drawScreen(kind: 'flat' | 'app' | 'photo'): Promise<Pixels> {
  const look = kind === 'photo' ? { background: 'none', statusIcons: '#ffffff' } : {};
  const screen = await plainScreen(look)(VIEW);
  if (kind === 'flat') return screen;
  const layer =
    kind === 'photo'
      ? { input: await photo(VIEW.height), blend: 'dest-over' as const }
      : { input: await photo(800) };
  return { ...screen, data: await sharp(screen.data, { raw }).composite([layer]).raw().toBuffer() };
}

export const toPng = ({ data }: Pixels): Promise<Buffer> => sharp(data, { raw }).png().toBuffer();
