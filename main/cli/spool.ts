import { rmSync } from 'node:fs';
import { mkdtemp, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Capture } from '#app/model/capture';
import type { Pixels } from '#app/model/pixels';
import { decodeImage } from '../images/decode';
import { encodePng } from '../images/encode';
import type { Reporter } from './reporter';

/** Keeps a capture's picture on disk until the report is drawn, so that a long run does not grow in memory. */
export async function spool(reporter: Reporter, capture: Capture, pixels: Pixels): Promise<void> {
  if (!reporter.hasPictures) return;
  const folder = await mkdtemp(join(tmpdir(), 'edgewise-'));
  reporter.onFinish(() => rmSync(folder, { recursive: true, force: true }));
  const path = join(folder, 'screen.png');
  await writeFile(path, await encodePng(pixels));
  reporter.keepPixels(capture, () => decodeImage(path).catch(() => null));
}
