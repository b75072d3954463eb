import * as z from 'zod';
import { rectSchema } from './geometry';
import { rotationSchema } from './terms';

export const viewNodeSchema = z.object({
  /** The index of the parent in the tree's `nodes`, or -1 for a root. Parents come first. */
  parent: z.number().int(),
  className: z.string(),
  resourceId: z.string(),
  text: z.string(),
  description: z.string(),
  bounds: rectSchema,
  clickable: z.boolean(),
  scrollable: z.boolean(),
  editable: z.boolean(),
  focused: z.boolean(),
});

/** The active window's views, flat, so that depth costs no stack. */
export const viewTreeSchema = z.object({
  packageName: z.string(),
  rotation: rotationSchema.nullish(),
  nodes: z.array(viewNodeSchema),
});

export type ViewNode = z.infer<typeof viewNodeSchema>;
export type ViewTree = z.infer<typeof viewTreeSchema>;
