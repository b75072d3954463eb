import * as z from 'zod';

/** Always the shade of the icons, never of what is behind them. */
export const shadeSchema = z.enum(['light', 'dark']);
export const themeSchema = z.enum(['light', 'dark']);
export const platformSchema = z.enum(['android', 'ios', 'unknown']);
export const navigationModeSchema = z.enum(['gesture', 'buttons']);
export const rotationSchema = z.literal([0, 90, 180, 270]);
export const barNameSchema = z.enum(['statusBar', 'navigationBar']);
export const hexColorSchema = z.string().regex(/^#[0-9a-f]{6}$/i);
export const scrimSchema = z.object({ color: hexColorSchema, alpha: z.number().min(0).max(1) });

export type Shade = z.infer<typeof shadeSchema>;
export type Theme = z.infer<typeof themeSchema>;
export type Platform = z.infer<typeof platformSchema>;
export type NavigationMode = z.infer<typeof navigationModeSchema>;
export type Rotation = z.infer<typeof rotationSchema>;
export type BarName = z.infer<typeof barNameSchema>;
export type Scrim = z.infer<typeof scrimSchema>;

export const BAR_NAMES = barNameSchema.options;
export const THEMES = themeSchema.options;

export function barLabel(bar: BarName, platform: Platform): string {
  if (bar === 'statusBar') return 'Status bar';
  return platform === 'ios' ? 'Home indicator' : 'Navigation bar';
}

/** Android counts a rotation in quarter turns. */
export function rotationOfTurns(turns: string | undefined): Rotation | null {
  return rotationSchema.safeParse(Number.parseInt(turns ?? '', 10) * 90).data ?? null;
}

export const perBar = <T extends z.ZodType>(value: T) => z.object({ statusBar: value, navigationBar: value });
