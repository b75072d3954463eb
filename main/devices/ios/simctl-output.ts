import * as z from 'zod';
import { UserError } from '#app/model/errors';
import type { Rotation } from '#app/model/terms';
import type { IosDevice } from './describe-frame';

/** Its device type is missing before Xcode 11. */
export interface Simulator extends IosDevice {
  readonly booted: boolean;
}

export interface SimulatorScreen {
  readonly id: string;
  readonly rotation: Rotation | null;
}

const listSchema = z.object({ devices: z.record(z.string(), z.array(z.unknown())) });
const deviceSchema = z.object({
  udid: z.string().regex(/^\w[\w-]*$/),
  name: z.string(),
  state: z.string(),
  deviceTypeIdentifier: z.string().optional(),
  isAvailable: z.union([z.boolean(), z.string()]).optional(),
  availability: z.string().optional(),
});

/** The usable iPhones and iPads in `simctl list -j`, as Xcode 9 and later print it. */
export function parseSimulators(json: string): Simulator[] {
  return Object.entries(parseList(json)).flatMap(([runtime, devices]) => {
    // Either "iOS 11.2" or "com.apple.CoreSimulator.SimRuntime.iOS-27-2", perhaps with a model after it.
    const [, major, minor = '0'] = /(?:^|\.)iOS[ -](\d+)(?:[.-](\d+))?/.exec(runtime) ?? [];
    if (!major) return [];
    return devices.flatMap((entry) => {
      const { data } = deviceSchema.safeParse(entry);
      if (!data || data.isAvailable === false || data.isAvailable === 'NO') return [];
      if (data.availability?.includes('unavailable')) return [];
      const { udid, name, state, deviceTypeIdentifier: deviceType = null } = data;
      return [{ udid, name, booted: state === 'Booted', version: `${major}.${minor}`, deviceType }];
    });
  });
}

function parseList(json: string) {
  try {
    return listSchema.parse(JSON.parse(json.slice(Math.max(0, json.indexOf('{'))))).devices;
  } catch {
    throw new UserError('The list of simulators cannot be read. Check that "xcrun simctl list -j" works.');
  }
}

/** As UIKit names interface orientations: by the side that the bottom of the phone is on. */
const ROTATIONS = new Map<string, Rotation>([
  ['Portrait', 0],
  ['Landscape Right', 90],
  ['Portrait Upside Down', 180],
  ['Landscape Left', 270],
]);

/** The device's own screens in `simctl io enumerate`, leaving out CarPlay and the like. */
export function parseScreens(output: string): SimulatorScreen[] {
  return output
    .split(/^[ \t]*(?=\(\d+\) )/m)
    .filter((block) => !/Screen Type: (?!Integrated)/.test(block))
    .flatMap((block) => {
      const id = /Screen ID: (\d+)/.exec(block)?.[1] ?? /^\((\d+)\)/.exec(block)?.[1];
      const orientation = /UI Orientation: (.*)/.exec(block)?.[1]?.trim() ?? '';
      return id ? [{ id, rotation: ROTATIONS.get(orientation) ?? null }] : [];
    });
}
