import { messageOf } from '#app/model/errors';
import type { DeviceList, DeviceSource } from '../device';
import { changesOnly, Roster } from '../roster';
import { pause } from '../waiting';
import { iosDevice } from './ios-device';
import { simctlRunner } from './simctl';
import { parseSimulators, type Simulator } from './simctl-output';

/** simctl has no way to announce a change. */
const POLL_MS = 2000;
const POLL_AFTER_TROUBLE_MS = 10_000;

export interface IosOptions {
  readonly env?: NodeJS.ProcessEnv;
  readonly platform?: NodeJS.Platform;
}

/** The simulators that are running. Off macOS there are none, unless EDGEWISE_XCRUN names an xcrun. */
export function iosSource({ env = process.env, platform = process.platform }: IosOptions = {}): DeviceSource {
  const present = platform === 'darwin' || Boolean(env.EDGEWISE_XCRUN);
  const simctl = simctlRunner(env);
  const roster = new Roster((simulator: Simulator) => iosDevice(simulator, simctl));

  async function list(signal: AbortSignal): Promise<DeviceList> {
    if (!present) return { devices: [], problem: null };
    try {
      const simulators = parseSimulators(await simctl(['list', 'devices', '-j'], signal));
      // Runtimes come in no fixed order.
      const running = simulators.filter(({ booted }) => booted);
      return roster.update(running.sort((a, b) => (a.name + a.udid).localeCompare(b.name + b.udid)));
    } catch (error) {
      return signal.aborted ? { devices: [], problem: null } : roster.update([], messageOf(error));
    }
  }

  return {
    list,
    watch(onChange, signal) {
      const report = changesOnly(onChange, signal);
      void (async () => {
        do {
          const found = await list(signal);
          report(found);
          if (present) await pause(found.problem ? POLL_AFTER_TROUBLE_MS : POLL_MS, signal);
        } while (present && !signal.aborted);
      })();
    },
  };
}
