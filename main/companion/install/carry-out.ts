import { rm, rmdir } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { messageOf, UserError } from '#app/model/errors';
import { writeWhole } from '../../store/write-file';
import type { Plan } from './plan';

/** Folders that this leaves empty go too, up to the companion's own. */
async function deleteFile(project: string, folder: string, path: string): Promise<void> {
  await rm(join(project, path), { force: true }).catch((error: unknown) => {
    throw new UserError(
      `Could not delete ${path} (${messageOf(error)}). Check its permissions and try again.`,
    );
  });
  for (let parent = posix.dirname(path); parent.startsWith(folder); parent = posix.dirname(parent)) {
    await rmdir(join(project, parent)).catch(() => undefined);
  }
}

/** The caller has made sure that the user agrees to lose any of `setup.conflicts`. */
export async function carryOut({ setup: { project, folder }, changes }: Plan): Promise<void> {
  for (const { path, content } of changes) {
    if (content) await writeWhole(join(project, path), content);
    else await deleteFile(project, folder, path);
  }
}
