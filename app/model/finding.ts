import * as z from 'zod';
import { rectSchema } from './geometry';
import { barNameSchema } from './terms';

export const RULES = [
  'low-contrast',
  'invisible-icons',
  'icons-unread',
  'busy-backdrop',
  'bar-seam',
  'content-collides',
  'not-edge-to-edge',
  'control-under-bar',
  'control-under-cutout',
  'control-in-gesture-zone',
  'text-under-bar',
  'content-under-cutout',
  'double-inset',
  'input-under-keyboard',
  'style-ignores-theme',
  'style-lost',
  'style-not-applied',
] as const;
export type Rule = (typeof RULES)[number];

export const severitySchema = z.enum(['error', 'warning', 'info']);
export type Severity = z.infer<typeof severitySchema>;

export const CAUSES = [
  'own-window',
  'legacy-flag',
  'follows-system-theme',
  'fixed-shade',
  'left-behind',
  'reset-on-rotation',
  'edge-to-edge-enforced',
  'old-webview',
  'keyboard-mode',
  'system-scrim',
  'taskbar',
  'painted-bar',
] as const;
export type CauseId = (typeof CAUSES)[number];

export const causeSchema = z.object({
  /** One of CAUSES, or of a later release's. */
  id: z.string(),
  message: z.string(),
  /** What the device or the pixels showed, a fact each. */
  evidence: z.array(z.string()),
});
export type Cause = z.infer<typeof causeSchema>;

export const findingSchema = z.object({
  /** One of RULES. A string, so that a report with a later release's rules still loads. */
  rule: z.string(),
  severity: severitySchema,
  /** What is wrong. */
  message: z.string(),
  /** Why. There is none without evidence. */
  cause: causeSchema.optional(),
  /** What commonly causes it, where no device can be asked. These are not evidence. */
  traps: z.array(z.string()).optional(),
  /** The fix, in words. */
  advice: z.string().optional(),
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
  /** The reason that the user gave for accepting it, which makes it `known`. */
  accepted: z.string().optional(),
  /** Code to paste, in a JSON report that was asked for a framework. */
  fix: z
    .object({ framework: z.string(), language: z.string(), code: z.string(), notes: z.array(z.string()) })
    .optional(),
});
export type Finding = z.infer<typeof findingSchema>;

/** The rules that a bar's shade or scrim cures. */
const CONTRAST_RULES: readonly string[] = [
  'low-contrast',
  'invisible-icons',
  'busy-backdrop',
  'style-ignores-theme',
  'style-lost',
] satisfies Rule[];

export const isAboutContrast = ({ rule }: Pick<Finding, 'rule'>): boolean => CONTRAST_RULES.includes(rule);
