import * as z from 'zod';
import { rectSchema } from './geometry';
import { barNameSchema } from './terms';

export const RULES = [
  'low-contrast',
  'invisible-icons',
  'busy-backdrop',
  'bar-seam',
  'not-edge-to-edge',
  'control-under-bar',
  'control-under-cutout',
  'control-in-gesture-zone',
  'text-under-bar',
  'input-under-keyboard',
  'style-ignores-theme',
  'style-lost',
  'style-not-applied',
] as const;
export type Rule = (typeof RULES)[number];

export const severitySchema = z.enum(['error', 'warning', 'info']);
export type Severity = z.infer<typeof severitySchema>;

export const findingSchema = z.object({
  /** One of RULES. A string, so that a report with a later release's rules still loads. */
  rule: z.string(),
  severity: severitySchema,
  message: z.string(),
  bar: barNameSchema.optional(),
  /** Where to look, in px. */
  rect: rectSchema.optional(),
  contrast: z.number().optional(),
  /** The view at fault, for findings from the view tree. */
  element: z
    .object({
      name: z.string(),
      side: z.enum(['left', 'top', 'right', 'bottom']),
      overlapDp: z.number(),
      /** It is the first or last item of a list that cannot scroll it clear. */
      inList: z.boolean(),
    })
    .optional(),
  /** How it stands against `--baseline`. A `known` error does not fail the run. */
  baseline: z.enum(['new', 'worse', 'known']).optional(),
  /** Code to paste, in a JSON report that was asked for a framework. */
  fix: z
    .object({ framework: z.string(), language: z.string(), code: z.string(), notes: z.array(z.string()) })
    .optional(),
});
export type Finding = z.infer<typeof findingSchema>;
