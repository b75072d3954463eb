import type { DeviceInfo } from '#app/model/device';
import { AppNotShowingError, UserError } from '#app/model/errors';
import { isBlack } from '../../black';
import type { Device } from '../../device';
import { describeFrame } from '../describe-frame';
import { screenshot } from '../screenshot';
import { NotInThisXcode, type Devicectl } from './devicectl';
import type { Iphone } from './listing';
import type { Pymobiledevice } from './pymobiledevice';
import { iphoneSettings } from './settings';
import { readDisplay, readLocked, readTheme, type Ask } from './status';

export interface IphoneTools {
  readonly devicectl: Devicectl;
  readonly pymobiledevice: Pymobiledevice;
  readonly patienceMs: number;
}

const NOT_READY = {
  trust: { state: 'unauthorized', help: 'Unlock it and tap Trust on the "Trust This Computer?" prompt.' },
  'developer-mode': {
    state: 'unavailable',
    help: 'Turn on Developer Mode in its Settings, under Privacy & Security.',
  },
} as const;
const LOCK_UNKNOWN =
  'The device did not say whether it is locked. Check that this is the app and not the lock screen.';

/** A physical iPhone or iPad: stills, and with Xcode 27 its theme and rotation. */
export function iphoneDevice(iphone: Iphone, tools: IphoneTools): Device {
  const { udid, name, needs } = iphone;
  const status = needs ? NOT_READY[needs] : ({ state: 'ready', help: null } as const);
  const info: DeviceInfo = { id: udid, name, platform: 'ios', kind: 'phone', ...status };
  if (needs)
    return { info, capture: () => Promise.reject(new UserError(`${name} is not ready. ${info.help ?? ''}`)) };

  const viaXcode = iphone.listedBy === 'devicectl';
  const ask: Ask = async (args, signal) =>
    viaXcode ? tools.devicectl(['device', ...args, '--device', udid], signal) : undefined;
  let xcodeCaptures = viaXcode;

  async function saveScreenshot(file: string, signal: AbortSignal): Promise<void> {
    try {
      if (xcodeCaptures) await ask(['capture', 'screenshot', '--destination', file], signal);
    } catch (error) {
      if (!(error instanceof NotInThisXcode)) throw error;
      xcodeCaptures = false;
    }
    if (!xcodeCaptures) await tools.pymobiledevice.screenshot(udid, file, signal);
  }

  async function look(signal: AbortSignal) {
    const taking = screenshot(name, (file) => saveScreenshot(file, signal));
    const [, display, locked, theme] = await Promise.all([
      // A locked device may refuse the picture, and then the lock is the thing to tell.
      taking.catch(() => null),
      readDisplay(ask, signal),
      readLocked(ask, signal),
      readTheme(ask, signal),
    ]);
    return { taking, ...display, locked, theme };
  }

  return {
    info,
    async capture({ signal }) {
      const { taking, lit, locked, ...reported } = await look(signal);
      if (lit === false) throw new AppNotShowingError('asleep', name);
      if (locked) throw new AppNotShowingError('locked', name);
      const saved = await taking;
      if (lit === null && isBlack(saved)) throw new AppNotShowingError('asleep', name);
      const { pixels, screen } = describeFrame(iphone, saved, reported);
      return {
        pixels,
        screen: locked === null ? { ...screen, notes: [...screen.notes, LOCK_UNKNOWN] } : screen,
      };
    },
    async record(signal) {
      const { taking, ...answers } = await look(signal);
      const { version, deviceType, listedBy } = iphone;
      return {
        pixels: await taking.catch(() => null),
        texts: { 'answers.txt': JSON.stringify({ version, deviceType, listedBy, ...answers }, null, 1) },
        facts: { systemTheme: answers.theme },
        serials: [],
      };
    },
    ...(viaXcode && { settings: iphoneSettings(name, ask, tools.patienceMs / 2) }),
  };
}
