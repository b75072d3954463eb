import * as z from 'zod';
import { pointSchema } from './geometry';

export const deviceInfoSchema = z.object({
  /** An adb serial, the UDID of a simulator or an iPhone, or `demo`. */
  id: z.string(),
  name: z.string(),
  platform: z.enum(['android', 'ios']),
  kind: z.enum(['phone', 'emulator', 'simulator', 'demo']),
  state: z.enum(['ready', 'unauthorized', 'offline', 'no-permission', 'unavailable']),
  /** What to do about a device that is not ready. */
  help: z.string().nullable(),
});
export type DeviceInfo = z.infer<typeof deviceInfoSchema>;

/** A Mac also lists its owner's iPhone from across the room, which is seldom the device that is meant. */
export const isPhysicalIos = ({ platform, kind }: DeviceInfo): boolean =>
  platform === 'ios' && kind === 'phone';

export const settingNameSchema = z.enum(['theme', 'navigation', 'rotation', 'cutout', 'cleanStatusBar']);
export type SettingName = z.infer<typeof settingNameSchema>;

/**
 * A setting that the device supports. Values are `light` and `dark`; `gesture` and `buttons`;
 * `0`, `90`, `180` and `270`; `none` or a cutout's name; `off` and `on`.
 */
export const settingStateSchema = z.object({ value: z.string().nullable(), choices: z.array(z.string()) });
export const deviceSettingsSchema = z.partialRecord(settingNameSchema, settingStateSchema);
export type DeviceSettings = z.infer<typeof deviceSettingsSchema>;

/** Points are in px of the screen as it is rotated. */
export const inputSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('tap'), at: pointSchema }),
  z.object({
    type: z.literal('swipe'),
    from: pointSchema,
    to: pointSchema,
    durationMs: z.number().min(0).max(10_000),
  }),
  z.object({ type: z.literal('text'), text: z.string().max(10_000) }),
  z.object({ type: z.literal('key'), key: z.enum(['back', 'home', 'recents', 'enter', 'backspace']) }),
]);
export type Input = z.infer<typeof inputSchema>;
