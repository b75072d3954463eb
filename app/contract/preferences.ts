import * as z from 'zod';
import type { Capture } from '../model/capture';
import { frameworkFor, frameworkSchema, type Framework } from '../model/frameworks';
import { DEFAULT_MIN_CONTRAST } from '../model/options';
import { INSET_TYPES } from '../model/insets';
import { styleSchema } from '../model/style';

export const layerSchema = z.enum([...INSET_TYPES, 'shape', 'flutterProbes']);
export type Layer = z.infer<typeof layerSchema>;

export const preferencesSchema = z.object({
  framework: frameworkSchema,
  /** The user's choice for an app or project, which wins over what is detected. */
  frameworks: z.record(z.string(), frameworkSchema),
  minContrast: z.number().min(1).max(21),
  appearance: z.enum(['system', 'light', 'dark']),
  /** Empty: look for adb in the usual places. */
  adbPath: z.string(),
  layers: z.array(layerSchema),
  mirror: z.boolean(),
  lastDevice: z.string().nullable(),
  /** The two styles that Auto switches between, by the shade of icons that the backdrop calls for. */
  autoStyles: z.object({ light: styleSchema, dark: styleSchema }),
});
export type Preferences = z.infer<typeof preferencesSchema>;

export const DEFAULT_PREFERENCES: Preferences = {
  framework: 'compose',
  frameworks: {},
  minContrast: DEFAULT_MIN_CONTRAST,
  appearance: 'system',
  adbPath: '',
  layers: ['statusBars', 'navigationBars', 'ime', 'shape'],
  mirror: true,
  lastDevice: null,
  autoStyles: {
    light: { statusIcons: 'light', navigationIcons: 'light' },
    dark: { statusIcons: 'dark', navigationIcons: 'dark' },
  },
};

export const PREFERENCE_LABELS: Record<keyof Preferences, string> = {
  framework: 'the framework',
  frameworks: "the app's framework",
  minContrast: 'the minimum contrast',
  appearance: 'the appearance',
  adbPath: 'the path to adb',
  layers: 'the overlays',
  mirror: 'the video setting',
  lastDevice: 'the device',
  autoStyles: "Auto's styles",
};

export const frameworkKey = ({ app }: Pick<Capture, 'app'>, projectId: string | undefined): string =>
  app?.id ?? projectId ?? '';

/** The user's choice for this app, else what it was seen to be built with, else their last choice. */
export function frameworkOf(
  capture: Capture,
  preferences: Preferences,
  projectId: string | undefined,
  seen?: Framework,
): Framework {
  const chosen = frameworkSchema.safeParse(preferences.frameworks[frameworkKey(capture, projectId)]).data;
  return frameworkFor(capture.platform, chosen ?? capture.framework ?? seen ?? preferences.framework);
}
