import * as z from 'zod';
import type { IosDevice } from '../describe-frame';

export interface Iphone extends IosDevice {
  readonly listedBy: 'devicectl' | 'pymobiledevice3';
  readonly needs: 'trust' | 'developer-mode' | null;
}

/** It goes into a command line, where it must not pass for an option. */
const udid = z.string().regex(/^\w[\w-]*$/);
const text = z.string().optional().catch(undefined);
const hardware = z.object({
  udid,
  deviceType: z.enum(['iPhone', 'iPad']),
  reality: text,
  marketingName: text,
});

/** Xcode 27 groups the facts under `properties`, and says that the older groups will go. */
const entrySchema = z.union([
  z
    .object({
      hardwareProperties: hardware,
      deviceProperties: z.object({ name: text, osVersionNumber: text, developerModeStatus: text }),
      connectionProperties: z.object({ pairingState: text, tunnelState: text, transportType: text }),
    })
    .transform(({ hardwareProperties, deviceProperties, connectionProperties }) => ({
      ...hardwareProperties,
      ...deviceProperties,
      ...connectionProperties,
    })),
  z
    .object({
      properties: z.object({
        hardware,
        state: z.object({ name: text, developerModeStatus: z.record(z.string(), z.unknown()).catch({}) }),
        software: z
          .object({ osVersionNumber: z.object({ stringValue: text }) })
          .optional()
          .catch(undefined),
        connection: z.object({ pairingState: text, state: text, transportType: text }),
      }),
    })
    .transform(({ properties: { hardware, state, software, connection } }) => ({
      ...hardware,
      ...connection,
      name: state.name,
      tunnelState: connection.state,
      osVersionNumber: software?.osVersionNumber.stringValue,
      developerModeStatus: Object.keys(state.developerModeStatus)[0],
    })),
]);

const each = <T>(list: unknown, schema: z.ZodType<T>): T[] =>
  (Array.isArray(list) ? list : []).flatMap((entry) => schema.safeParse(entry).data ?? []);

/** The iPhones and iPads within reach, from the result of `devicectl list devices`. It also remembers absent ones. */
export function parseCoreDevices(result: unknown): Iphone[] {
  return each(z.object({ devices: z.unknown() }).safeParse(result).data?.devices, entrySchema)
    .filter((it) => it.reality !== 'simulated' && it.tunnelState !== 'unavailable' && it.transportType)
    .map((it) => ({
      udid: it.udid,
      name: it.name ?? it.marketingName ?? it.deviceType,
      version: it.osVersionNumber ?? '',
      // As the Simulator names the model: "iPhone 16 Pro" is iPhone-16-Pro.
      deviceType: (it.marketingName ?? it.deviceType).match(/\w+/g)?.join('-') ?? null,
      listedBy: 'devicectl',
      needs:
        it.pairingState === 'unpaired'
          ? 'trust'
          : it.developerModeStatus === 'disabled'
            ? 'developer-mode'
            : null,
    }));
}

const usbmuxSchema = z.object({
  Identifier: udid,
  DeviceName: text,
  DeviceClass: z.enum(['iPhone', 'iPad']).optional(),
  ProductVersion: text,
});

/** From `pymobiledevice3 usbmux list`, which lists a device twice if it is on both USB and Wi-Fi. */
export function parseUsbmuxDevices(list: unknown): Iphone[] {
  const devices = each(list, usbmuxSchema).map((it): Iphone => ({
    udid: it.Identifier,
    name: it.DeviceName ?? it.DeviceClass ?? 'iPhone',
    version: it.ProductVersion ?? '',
    deviceType: it.DeviceClass ?? null,
    listedBy: 'pymobiledevice3',
    needs: null,
  }));
  return [...new Map(devices.map((device) => [device.udid, device])).values()];
}

export function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}
