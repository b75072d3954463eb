import * as z from 'zod';
import { correctionsSchema } from '#app/model/options';
import { viewTreeSchema } from '#app/model/view-tree';
import { screenSchema, type Screen } from '#app/model/screen';
import { projectSchema, type Project } from '#app/model/project';

/**
 * What is kept of a capture beside its picture, in the library and in audit files. It holds only what
 * measuring starts from, so a later release opens it with its own, better measurements.
 * This is a released format: new fields must be optional.
 */
export const recordSchema = z.object({
  id: z.uuid(),
  createdAt: z.string(),
  name: z.string(),
  annotation: z.string(),
  screen: screenSchema,
  corrections: correctionsSchema,
  viewTree: viewTreeSchema.nullable(),
  project: projectSchema.optional(),
  /** A file's name when it was opened, and a hash of its bytes. */
  source: z.object({ name: z.string(), hash: z.string() }).optional(),
});
export type CaptureRecord = z.infer<typeof recordSchema>;

export const LOOSE_FILES: Project = { id: 'screenshots', name: 'Screenshots' };
export const folderProject = (name: string): Project => ({ id: `folder:${name}`, name });

/** Such as `fernway`, from `com.example.fernway.debug`. */
export function shortName({ app, device }: Screen): string {
  const parts = app?.id
    .split('.')
    .filter((part) => !/^(debug|dev|staging|alpha|beta|app|android)$/.test(part));
  return parts?.at(-1) ?? device?.name ?? 'Screen';
}

/** A capture that names no project files itself: by its app, else its device, else the folder in its name. */
export function projectOf({
  project,
  screen,
  name,
}: Pick<CaptureRecord, 'project' | 'screen' | 'name'>): Project {
  if (project) return project;
  if (screen.app) return { id: `app:${screen.app.id}`, name: shortName(screen) };
  if (screen.device) return { id: `device:${screen.device.id}`, name: screen.device.name };
  return name.includes('/') ? folderProject(name.slice(0, name.indexOf('/'))) : LOOSE_FILES;
}
