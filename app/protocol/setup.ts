import * as z from 'zod';

export const companionKindSchema = z.enum(['android', 'react-native', 'flutter', 'ios']);
export type CompanionKind = z.infer<typeof companionKindSchema>;

export const COMPANION_LABELS: Record<CompanionKind, string> = {
  android: 'Android',
  'react-native': 'React Native',
  flutter: 'Flutter',
  ios: 'iOS',
};

const stepSchema = z.object({ text: z.string(), code: z.string().optional() });

/** What adding or removing a companion does to a project. Paths are relative to `project`. */
export const setupSchema = z.object({
  kind: companionKindSchema,
  project: z.string(),
  /** The companion's own folder, and how many files change in it. */
  folder: z.string(),
  written: z.number(),
  deleted: z.number(),
  /** The project's own files, each with the lines that go and come, marked as in a diff. */
  edits: z.array(z.object({ path: z.string(), lines: z.array(z.string()) })),
  /** Files of the companion that someone has changed, and that would be lost. */
  conflicts: z.array(z.string()),
  /** What is left for the user to do. */
  steps: z.array(stepSchema),
});

export type SetupStep = z.infer<typeof stepSchema>;
export type Setup = z.infer<typeof setupSchema>;
