import * as z from 'zod';
import { recommendationSchema } from './bar';
import { barNameSchema, perBar } from './terms';

export const timelineSchema = z.object({
  samples: z.array(perBar(z.number().nullable()).extend({ atMs: z.number() })),
  worst: z.array(z.object({ id: z.number(), atMs: z.number(), bar: barNameSchema, contrast: z.number() })),
  /** The one style that passes on every frame of the run, for a bar that failed on some. */
  covering: perBar(recommendationSchema.nullable()),
});
export type Timeline = z.infer<typeof timelineSchema>;
