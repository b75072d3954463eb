import * as z from 'zod';
import { type BarName, scrimSchema, shadeSchema } from './terms';

/** `#rrggbb`, or `#rrggbbaa` with the alpha last, as in CSS. */
const barColorSchema = z.string().regex(/^#[0-9a-f]{6}([0-9a-f]{2})?$/i);

/** A style to try. A field that is left out stays as the app set it. */
export const styleSchema = z.object({
  statusIcons: shadeSchema.optional(),
  navigationIcons: shadeSchema.optional(),
  statusColor: barColorSchema.optional(),
  navigationColor: barColorSchema.optional(),
  dividerColor: barColorSchema.optional(),
  statusContrastEnforced: z.boolean().optional(),
  navigationContrastEnforced: z.boolean().optional(),
  statusScrim: scrimSchema.optional(),
  navigationScrim: scrimSchema.optional(),
  edgeToEdge: z.boolean().optional(),
  statusVisible: z.boolean().optional(),
  navigationVisible: z.boolean().optional(),
});
export type Style = z.infer<typeof styleSchema>;

export const styleFieldSchema = styleSchema.keyof();
export type StyleField = z.infer<typeof styleFieldSchema>;
export const STYLE_FIELDS = styleFieldSchema.options;

/** The fields that change how each bar looks, its icons' shade first. */
export const BAR_FIELDS = {
  statusBar: ['statusIcons', 'statusColor', 'statusScrim', 'statusContrastEnforced', 'statusVisible'],
  navigationBar: [
    'navigationIcons',
    'navigationColor',
    'navigationScrim',
    'navigationContrastEnforced',
    'navigationVisible',
    'dividerColor',
  ],
} as const satisfies Record<BarName, readonly StyleField[]>;

const text = z.string().max(1000);

/** What became of each field of a pushed style. */
export const fieldResultsSchema = z.record(
  text,
  z.object({ status: z.enum(['applied', 'unsupported']), reason: text.optional() }),
);
export type FieldResults = z.infer<typeof fieldResultsSchema>;
