import * as z from 'zod';
import { barSchema, navigationBarSchema } from './bar';
import { findingSchema } from './finding';
import { screenSchema, type Screen } from './screen';
import { frameworkSchema } from './frameworks';
import { themeSchema } from './terms';

/** A part of a capture that was not looked at. */
const gapSchema = z.object({ part: z.string(), reason: z.string() });

/** One screen, measured. The window, the CLI and every report show this and nothing else. */
export const captureSchema = z.object({
  /** A file's path as given, or a device's label. */
  name: z.string(),
  width: z.number().int(),
  height: z.number().int(),
  ...screenSchema.shape,
  /** The same for every variant of one screen, from run to run. */
  screenId: z.string(),
  screenName: z.string(),
  /** The ratio that a bar had to reach. */
  minContrast: z.number(),
  statusBar: barSchema,
  /** On iOS, the home indicator. */
  navigationBar: navigationBarSchema,
  findings: z.array(findingSchema),
  /** What was looked at. No finding means nothing for a part that was not. */
  checked: z.object({ bars: z.boolean(), layout: z.boolean() }),
  /** Parts of a layout that was checked which could not be. */
  gaps: z.array(gapSchema).optional(),
  /** The theme that the app is showing, which need not be the system's. */
  appTheme: themeSchema.optional(),
  /** What the app seems to be built with. */
  framework: frameworkSchema.optional(),
  /** The view tree has an app bar at its top. */
  hasAppBar: z.boolean().optional(),
  /** A later capture has taken its place, so its findings are history. */
  superseded: z.boolean().optional(),
  /** The user's own note. */
  annotation: z.string().optional(),
});

export const comparisonSchema = z.object({
  captures: z.array(z.string()),
  findings: z.array(findingSchema),
  /** The user put these two side by side. */
  picked: z.boolean().optional(),
});

/** A fault that a baseline or an earlier capture had, and that has since been checked and is gone. */
export const fixedSchema = z.object({ capture: z.string(), screenId: z.string(), finding: findingSchema });

export const reportSchema = z.object({
  schemaVersion: z.literal(1),
  title: z.string().optional(),
  /** The least severity that fails the run. By default it is `error`. */
  failOn: z.enum(['error', 'warning', 'never']).optional(),
  captures: z.array(captureSchema),
  comparisons: z.array(comparisonSchema).optional(),
  errors: z.array(z.object({ name: z.string(), message: z.string() })),
  fixed: z.array(fixedSchema).optional(),
  /** The run was interrupted, so inputs are missing. */
  partial: z.boolean().optional(),
});

export type Gap = z.infer<typeof gapSchema>;
export type Capture = z.infer<typeof captureSchema>;
export type Comparison = z.infer<typeof comparisonSchema>;
export type Fixed = z.infer<typeof fixedSchema>;
export type Report = z.infer<typeof reportSchema>;
/** A capture before any rule has looked at it. */
export type Measured = Omit<Capture, 'findings' | 'checked' | keyof Identity> & Pick<Screen, keyof Identity>;
export type Identity = Pick<Capture, 'screenId' | 'screenName'>;
