import * as z from 'zod';
import { rectSchema } from './geometry';
import { hexColorSchema, navigationModeSchema, scrimSchema, shadeSchema } from './terms';

/** Glyphs measured together: the clock, the icons, one button, the handle. */
export const glyphGroupSchema = z.object({
  name: z.string(),
  rect: rectSchema,
  icons: shadeSchema,
  color: hexColorSchema,
  backdrop: hexColorSchema,
  contrast: z.number(),
});

export const recommendationSchema = z.object({
  icons: shadeSchema,
  scrim: scrimSchema.nullable(),
  contrast: z.number(),
});

export const barSchema = z.object({
  /** `no-icons`: a bar is or may be there, but no glyph shows. */
  state: z.enum(['measured', 'no-icons', 'absent']),
  /** By the ratio alone; a finding's severity says whose fault it is. */
  verdict: z.enum(['pass', 'fail', 'unknown']),
  icons: z.enum(['light', 'dark', 'mixed']).nullable(),
  /** The worst group's WCAG 2 ratio, cut (never rounded up) to two decimals. */
  contrast: z.number().nullable(),
  /** A bar that passes gets its present style. */
  recommendation: recommendationSchema.nullable(),
  /** Who chooses the glyphs' colour. */
  owner: z.enum(['app', 'system']),
  band: rectSchema.nullable(),
  groups: z.array(glyphGroupSchema),
  /** The backdrop's mean WCAG relative luminance, 0 to 1. */
  luminance: z.number().nullable(),
  /** The worst ratio that each shade would reach over this backdrop with no scrim. */
  predicted: z.object({ light: z.number(), dark: z.number() }).nullable(),
  /** The passing bar colour nearest to the backdrop, for the present icons. Null when the bar passes. */
  nearestColor: z.object({ color: hexColorSchema, icons: shadeSchema, contrast: z.number() }).nullable(),
  /** What the usual rule, dark icons when the mean BT.601 luma is over 128, would pick and reach. */
  lumaRule: z
    .object({ luma: z.number(), icons: shadeSchema, contrast: z.number(), fails: z.boolean() })
    .nullable(),
  /** The darkest and lightest colours behind any glyph. */
  backdrops: z.object({ darkest: hexColorSchema, lightest: hexColorSchema }).nullable(),
  /** The alpha of each shade's paint: measured for the shade that shows, the platform's usual for the other. */
  opacity: z.object({ light: z.number(), dark: z.number() }).nullable(),
  /** The two colours that meet where a plain bar ends and a plain app begins, when they differ. */
  seam: z.object({ bar: hexColorSchema, app: hexColorSchema }).nullable(),
});

export const navigationBarSchema = barSchema.extend({ mode: navigationModeSchema.nullable() });

export type GlyphGroup = z.infer<typeof glyphGroupSchema>;
export type Recommendation = z.infer<typeof recommendationSchema>;
export type Bar = z.infer<typeof barSchema>;
