import * as z from 'zod';
import { rectSchema } from './geometry';

export const DEFAULT_MIN_CONTRAST = 3;
/** The WCAG level for text, shown beside the verdict because the clock is text. */
export const TEXT_CONTRAST = 4.5;

/** What the user says of a picture when detection is wrong. */
export const correctionsSchema = z.object({
  /** The name of a device model in the table. */
  model: z.string().optional(),
  /** Where the screen is in a picture that shows more. */
  screen: rectSchema.optional(),
  /** A band's thickness in px; 0 says that there is no such bar. */
  statusBar: z.number().min(0).optional(),
  navigationBar: z.number().min(0).optional(),
});
export type Corrections = z.infer<typeof correctionsSchema>;

export interface MeasureOptions {
  readonly minContrast: number;
  readonly corrections?: Corrections;
}
