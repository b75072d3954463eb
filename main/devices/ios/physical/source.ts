import type { DeviceSource } from '../../device';
import { Roster } from '../../roster';
import { patienceMs } from '../../waiting';
import { polledSource } from '../polled-source';
import { mayHaveXcode, xcrunRunner, type IosOptions } from '../xcrun';
import { devicectlRunner, NotInThisXcode } from './devicectl';
import { iphoneDevice } from './iphone';
import { parseCoreDevices, type Iphone } from './listing';
import { pymobiledevice } from './pymobiledevice';

/** Either tool takes about a second to start. */
const POLL_MS = 5000;

/** Physical iPhones and iPads, as devicectl lists them, else pymobiledevice3. Having neither is no problem. */
export function iphoneSource(options: IosOptions = {}): DeviceSource {
  const { env = process.env } = options;
  const tools = {
    devicectl: devicectlRunner(xcrunRunner(env)),
    pymobiledevice: pymobiledevice(env),
    patienceMs: patienceMs(env),
  };

  async function withinReach(signal: AbortSignal): Promise<Iphone[]> {
    try {
      if (mayHaveXcode(options)) return parseCoreDevices(await tools.devicectl(['list', 'devices'], signal));
    } catch (error) {
      if (!(error instanceof NotInThisXcode)) throw error;
    }
    return tools.pymobiledevice.list(signal);
  }

  const roster = new Roster((iphone: Iphone) => iphoneDevice(iphone, tools));
  return { ...polledSource(roster, withinReach, POLL_MS), tool: 'devicectl' };
}
