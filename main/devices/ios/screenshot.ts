import { mkdtemp, readFile, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf, UserError } from '#app/model/errors';
import type { Pixels } from '#app/model/pixels';
import { decodeImage } from '../../images/decode';

const MAX_FILE_BYTES = 160 * 2 ** 20;

/** Apple's tools write neither to stdout nor to a pipe, so they get a file in a private folder. */
export async function throughFile<T>(name: string, use: (file: string) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), 'edgewise-')).catch((error: unknown) => {
    throw new UserError(`No file can be saved in ${tmpdir()} (${messageOf(error)}). Free some space there.`);
  });
  try {
    return await use(join(folder, name));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

export function screenshot(deviceName: string, saveTo: (file: string) => Promise<unknown>): Promise<Pixels> {
  return throughFile('screen.png', async (file) => {
    await saveTo(file);
    return read(file).catch(() => {
      throw new UserError(
        `${deviceName} saved a screenshot that cannot be read. Wait until it has started, then try again.`,
      );
    });
  });
}

async function read(file: string): Promise<Pixels> {
  if ((await stat(file)).size > MAX_FILE_BYTES) throw new RangeError('too large');
  return decodeImage(await readFile(file));
}
