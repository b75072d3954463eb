import * as z from 'zod';
import { correctionsSchema } from '#app/model/options';
import { viewTreeSchema } from '#app/model/view-tree';
import { screenSchema } from '#app/model/screen';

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
});
export type CaptureRecord = z.infer<typeof recordSchema>;
