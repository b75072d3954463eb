import { UserError } from '#app/model/errors';
import { androidSource } from './android/source';
import { DEMO_ID, demoSource } from './demo/source';
import type { Device, DeviceSource } from './device';
import { iphoneSource } from './ios/physical/source';
import { iosSource } from './ios/source';

/** Every kind of device, in the order in which they are listed. */
export function allSources(adbPath: () => string): DeviceSource[] {
  return [androidSource({ adbPath }), iosSource(), iphoneSource(), demoSource()];
}

export async function listDevices(sources: readonly DeviceSource[], signal: AbortSignal) {
  const lists = await Promise.all(sources.map((source) => source.list(signal)));
  return {
    devices: lists.flatMap(({ devices }) => devices),
    problems: lists.map(({ problem }) => problem).filter((problem) => problem !== null),
  };
}

/** The device with that id, ready to capture, or the reason why there is none. */
export async function findDevice(
  id: string,
  sources: readonly DeviceSource[],
  signal: AbortSignal,
): Promise<Device> {
  // The demo phone is no reason to start an adb server.
  const { devices, problems } = await listDevices(id === DEMO_ID ? [demoSource()] : sources, signal);
  const device = devices.find(
    ({ info }) => info.id === id || (info.platform === 'ios' && info.id === id.toUpperCase()),
  );
  if (!device) {
    const known = devices.map(({ info }) => info.id).join(', ');
    const advice = problems.join(' ') || 'Plug it in or boot it, and see "edgewise devices".';
    throw new UserError(`No device "${id}" is connected (there is: ${known}). ${advice}`);
  }
  const { name, state, help } = device.info;
  if (state !== 'ready')
    throw new UserError(`${name} is ${state.replace('no-', 'without ')}. ${help ?? ''}`.trim());
  return device;
}
