import { mkdtemp, readFile, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf, UserError } from '#app/model/errors';
import type { Pixels } from '#app/model/pixels';
import { decodeImage } from '../../images/decode';
import type { Simctl } from './simctl';

const MAX_FILE_BYTES = 160 * 2 ** 20;

/** Goes through a file in a private folder: recent releases can write neither to stdout nor to a pipe. */
export async function screenshot(
  simctl: Simctl,
  { udid, screenId }: { udid: string; screenId: string | undefined },
  signal: AbortSignal,
): Promise<Pixels> {
  const folder = await mkdtemp(join(tmpdir(), 'edgewise-')).catch((error: unknown) => {
    throw new UserError(
      `No screenshot can be saved in ${tmpdir()} (${messageOf(error)}). Free some space there.`,
    );
  });
  try {
    const file = join(folder, 'screen.png');
    const display = screenId ? [`--display=${screenId}`] : [];
    await simctl(['io', udid, 'screenshot', '--type=png', '--mask=ignored', ...display, file], signal);
    return await read(file).catch(() => {
      throw new UserError(
        'The Simulator saved a screenshot that cannot be read. Wait until it has started, then try again.',
      );
    });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

async function read(file: string): Promise<Pixels> {
  if ((await stat(file)).size > MAX_FILE_BYTES) throw new RangeError('too large');
  return decodeImage(await readFile(file));
}
