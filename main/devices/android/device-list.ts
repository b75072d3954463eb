import type { DeviceInfo } from '#app/model/device';

type Status = Pick<DeviceInfo, 'state' | 'help'>;

const UNAUTHORIZED: Status = {
  state: 'unauthorized',
  help: 'Unlock the phone and tap Allow on the "Allow USB debugging?" prompt. If there is none, plug it in again.',
};
const OFFLINE: Status = {
  state: 'offline',
  help: 'Wait for it to finish starting, or plug it in again. Over Wi-Fi, run "adb connect" again.',
};
const STATUSES: Record<string, Status> = {
  device: { state: 'ready', help: null },
  unauthorized: UNAUTHORIZED,
  authorizing: UNAUTHORIZED,
  offline: OFFLINE,
  connecting: OFFLINE,
  'no permissions': {
    state: 'no-permission',
    help: 'Your user may not open this USB device. Install Android\'s udev rules, join the "plugdev" group and plug it in again.',
  },
};

// A wireless serial can hold a space, so the state is what ends it. The library's parser drops such devices.
const LINE = new RegExp(
  String.raw`^(\S.{0,255}?)\s+(${Object.keys(STATUSES).join('|')}|bootloader|recovery|rescue|sideload|host|detached|unknown)(?=\s|$)(.*)`,
);

/** Reads the long listing of `adb devices -l`. */
export function parseDeviceList(listing: string): DeviceInfo[] {
  return listing.split(/\r?\n/).flatMap((line) => {
    const [, id, state = '', details = ''] = LINE.exec(line) ?? [];
    if (!id) return [];
    const model = /\bmodel:(\S+)/.exec(details)?.[1]?.replaceAll('_', ' ');
    const status = STATUSES[state] ?? {
      state: 'unavailable',
      help: `Its state is "${state}". Start Android on it.`,
    };
    return [
      {
        id,
        name: model ?? id,
        platform: 'android',
        kind: id.startsWith('emulator-') ? 'emulator' : 'phone',
        ...status,
      },
    ];
  });
}
