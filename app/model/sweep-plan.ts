import * as z from 'zod';
import { UserError } from './errors';
import type { DeviceSettings, SettingName } from './device';

/** Slowest to change first, so that it changes least often. */
export const SWEPT_SETTINGS = ['cutout', 'navigation', 'rotation', 'theme'] as const;

/** The values to capture for each setting. A setting that is left out stays as it is. */
export const sweepPlanSchema = z.partialRecord(z.enum(SWEPT_SETTINGS), z.array(z.string()));
export type SweepPlan = z.infer<typeof sweepPlanSchema>;

export type Combination = readonly { readonly name: SettingName; readonly value: string }[];

export const SETTING_LABELS: Record<SettingName, string> = {
  theme: 'Theme',
  navigation: 'Navigation',
  rotation: 'Rotation',
  cutout: 'Cutout',
  cleanStatusBar: 'Clean status bar',
};

export function combinationsOf(plan: SweepPlan): Combination[] {
  return SWEPT_SETTINGS.reduce<Combination[]>(
    (combinations, name) => {
      const values = [...new Set(plan[name])];
      if (values.length === 0) return combinations;
      return combinations.flatMap((combination) => values.map((value) => [...combination, { name, value }]));
    },
    [[]],
  );
}

/** Refuses a plan that the device cannot follow, before anything on it is changed. */
export function checkPlan(plan: SweepPlan, settings: DeviceSettings, deviceName: string): void {
  for (const name of SWEPT_SETTINGS) {
    const choices = settings[name]?.choices ?? [];
    const refused = plan[name]?.find((value) => !choices.includes(value));
    if (refused === undefined) continue;
    throw new UserError(
      choices.length > 0
        ? `${deviceName} has no ${name} "${refused}". Choose from ${choices.join(', ')}.`
        : `${deviceName} cannot switch its ${name}. Leave that out of the sweep.`,
    );
  }
}

export function describeValue(name: SettingName, value: string): string {
  if (name === 'rotation') return `${value}°`;
  if (name === 'cutout') return value === 'none' ? 'no cutout' : `${value} cutout`;
  return value;
}

/** Such as `light · 90° · gesture`. Comparisons pair captures by these words. */
export function describeCombination(combination: Combination): string[] {
  return combination.map(({ name, value }) => describeValue(name, value)).reverse();
}
