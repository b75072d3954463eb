import * as z from 'zod';
import { frameworkSchema } from '../model/frameworks';
import { DEFAULT_MIN_CONTRAST } from '../model/options';
import { INSET_TYPES } from '../model/insets';
import { styleSchema } from '../model/style';

export const layerSchema = z.enum([...INSET_TYPES, 'shape', 'flutterProbes']);
export type Layer = z.infer<typeof layerSchema>;

export const preferencesSchema = z.object({
  framework: frameworkSchema,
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
  minContrast: 'the minimum contrast',
  appearance: 'the appearance',
  adbPath: 'the path to adb',
  layers: 'the overlays',
  mirror: 'the video setting',
  lastDevice: 'the device',
  autoStyles: "Auto's styles",
};
