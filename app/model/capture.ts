import * as z from 'zod';
import { barSchema, navigationBarSchema } from './bar';
import { findingSchema } from './finding';
import { screenSchema } from './screen';

/** One screen, measured. The window, the CLI and every report show this and nothing else. */
export const captureSchema = z.object({
  /** A file's path as given, or a device's label. */
  name: z.string(),
  width: z.number().int(),
  height: z.number().int(),
  ...screenSchema.shape,
  /** The ratio that a bar had to reach. */
  minContrast: z.number(),
  statusBar: barSchema,
  /** On iOS, the home indicator. */
  navigationBar: navigationBarSchema,
  findings: z.array(findingSchema),
  /** What was looked at. No finding means nothing for a part that was not. */
  checked: z.object({ bars: z.boolean(), layout: z.boolean() }),
  /** The user's own note. */
  annotation: z.string().optional(),
});

export const comparisonSchema = z.object({ captures: z.array(z.string()), findings: z.array(findingSchema) });

export const reportSchema = z.object({
  schemaVersion: z.literal(1),
  captures: z.array(captureSchema),
  comparisons: z.array(comparisonSchema).optional(),
  errors: z.array(z.object({ name: z.string(), message: z.string() })),
  /** The run was interrupted, so inputs are missing. */
  partial: z.boolean().optional(),
});

export type Capture = z.infer<typeof captureSchema>;
export type Comparison = z.infer<typeof comparisonSchema>;
export type Report = z.infer<typeof reportSchema>;
/** A capture before any rule has looked at it. */
export type Measured = Omit<Capture, 'findings' | 'checked'>;
