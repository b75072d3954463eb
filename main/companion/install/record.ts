import { createHash } from 'node:crypto';
import * as z from 'zod';
import { UserError } from '#app/model/errors';
import { companionKindSchema } from '#app/protocol/setup';
import type { Project } from './project';

export const RECORD = 'edgewise.json';

/** The record comes with the project, so nothing in it may lead out of the companion's folder. */
const insidePath = z.string().regex(/^(?!.*\.\.)[\w.-]+(\/[\w.-]+)*$/);

/** What was copied, which is how a file that the user changed is told from one that is only old. */
const recordSchema = z.object({ kind: companionKindSchema, files: z.record(insidePath, z.string()) });
export type CopyRecord = z.infer<typeof recordSchema>;

/** Git may change the line endings of a checkout, which is no edit. */
export const fingerprint = (text: string): string =>
  createHash('sha256').update(text.replaceAll('\r\n', '\n'), 'latin1').digest('hex').slice(0, 16);

export function readRecord(project: Project, folder: string): CopyRecord | null {
  const path = `${folder}/${RECORD}`;
  const text = project.read(path);
  if (text === null) return null;
  try {
    return recordSchema.parse(JSON.parse(text));
  } catch (error) {
    throw new UserError(
      `${path} is damaged. Restore it from version control, or delete it and add the companion again.`,
      { cause: error },
    );
  }
}
