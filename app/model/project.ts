import * as z from 'zod';
import { findingSchema } from './finding';

/** One app's screens: those of a device's app, a folder or an audit file. */
export const projectSchema = z.object({ id: z.string(), name: z.string() });
export type Project = z.infer<typeof projectSchema>;

/** What the user has said about a project. This is a released format: new fields must have a default. */
export const projectNotesSchema = z.object({
  /** By screen id. */
  screenNames: z.record(z.string(), z.string()).default({}),
  /** From a screen to the one that it was merged into, so that later captures of it follow. */
  merged: z.record(z.string(), z.string()).default({}),
  /** Each finding as it was when accepted, with the reason. One that gets worse is open again. */
  accepted: z.array(z.object({ screenId: z.string(), finding: findingSchema })).default([]),
  /** The ids of captures that were put side by side. */
  pairs: z.array(z.tuple([z.string(), z.string()])).default([]),
  /** The deep links that were swept last. */
  links: z.array(z.string()).default([]),
});
export type ProjectNotes = z.infer<typeof projectNotesSchema>;

export const NO_NOTES: ProjectNotes = { screenNames: {}, merged: {}, accepted: [], pairs: [], links: [] };

/** A screen's id comes from a file's name, which may be `constructor`. */
export const lookUp = (table: Readonly<Record<string, string>>, key: string): string | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;
