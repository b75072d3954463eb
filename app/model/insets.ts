import * as z from 'zod';
import { edgesSchema } from './geometry';

export const INSET_TYPES = [
  'statusBars',
  'navigationBars',
  'captionBar',
  'displayCutout',
  'ime',
  'systemGestures',
  'mandatorySystemGestures',
  'tappableElement',
] as const;
export type InsetType = (typeof INSET_TYPES)[number];

/** A type that is left out is unknown; one that is hidden or absent has no thickness. */
export const insetsSchema = z.object({
  source: z.enum(['device', 'model', 'image']),
  statusBars: edgesSchema.optional(),
  navigationBars: edgesSchema.optional(),
  captionBar: edgesSchema.optional(),
  displayCutout: edgesSchema.optional(),
  ime: edgesSchema.optional(),
  systemGestures: edgesSchema.optional(),
  mandatorySystemGestures: edgesSchema.optional(),
  tappableElement: edgesSchema.optional(),
});
export type Insets = z.infer<typeof insetsSchema>;
