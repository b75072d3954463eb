import { randomUUID } from 'node:crypto';
import { mkdir, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, UserError } from '#app/model/errors';
import { errorCode } from '../error-code';

export type Content = string | Uint8Array | AsyncIterable<Uint8Array>;

const CAUSES: Record<string, string> = {
  ENOSPC: 'the disk is full. Free some space or choose another disk',
  EDQUOT: 'your disk quota is used up. Free some space or choose another disk',
  EROFS: 'the disk is read-only. Choose another folder',
  EACCES: 'you may not write to that folder. Choose another one',
  EPERM: 'you may not write there, or another program has the file open. Close it or choose another place',
  EBUSY: 'another program has the file open. Close it and try again',
  EISDIR: 'that is a folder. Give a file name',
  ENOTDIR: 'part of that path is a file, not a folder. Choose another place',
  EEXIST: 'part of that path is a file, not a folder. Choose another place',
  ENAMETOOLONG: 'the name is too long. Choose a shorter one',
};

const RENAME_PAUSES_MS = [20, 50, 100, 300, 600];

/** Windows refuses while either file is open, as a new one often is in a virus scanner. */
export async function renamePatiently(from: string, to: string): Promise<void> {
  for (const pauseMs of process.platform === 'win32' ? RENAME_PAUSES_MS : []) {
    try {
      await rename(from, to);
      return;
    } catch (error) {
      if (!['EPERM', 'EACCES', 'EBUSY'].includes(errorCode(error) ?? '')) throw error;
      await sleep(pauseMs);
    }
  }
  await rename(from, to);
}

async function replace(path: string, content: Content, mode?: number): Promise<void> {
  const folder = dirname(path);
  // On Windows, making a drive's root fails even though it is there.
  if (folder !== dirname(folder)) await mkdir(folder, { recursive: true });
  const temporary = join(folder, `.edgewise-${randomUUID()}.tmp`);
  try {
    const file = await open(temporary, 'wx', mode);
    try {
      await writeFile(file, content);
      await file.sync();
    } finally {
      await file.close();
    }
    await renamePatiently(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}

/**
 * Writes all of a file or none of it, leaving an earlier one whole if anything fails.
 * It streams, which the libraries for this do not, because an audit file can be larger than memory.
 */
export async function writeWhole(path: string, content: Content): Promise<void> {
  try {
    const existing = await stat(path).catch(() => null);
    // A device or pipe, such as /dev/stdout, cannot be replaced; a link should go on pointing at the file.
    if (existing && !existing.isFile()) await writeFile(path, content);
    else await replace(existing ? await realpath(path) : path, content, existing?.mode);
  } catch (error) {
    if (error instanceof UserError || (error as Error).name === 'AbortError') throw error;
    const cause = CAUSES[errorCode(error) ?? ''] ?? `${messageOf(error)}. Choose another place`;
    throw new UserError(`Could not write ${path}: ${cause}.`, { cause: error });
  }
}
