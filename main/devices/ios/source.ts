import type { DeviceSource } from '../device';
import { Roster } from '../roster';
import { iosDevice } from './ios-device';
import { polledSource } from './polled-source';
import { simctlRunner } from './simctl';
import { parseSimulators, type Simulator } from './simctl-output';
import { mayHaveXcode, type IosOptions } from './xcrun';

const POLL_MS = 2000;

/** The simulators that are running. */
export function iosSource(options: IosOptions = {}): DeviceSource {
  const simctl = simctlRunner(options.env ?? process.env);
  const running = async (signal: AbortSignal) =>
    mayHaveXcode(options)
      ? parseSimulators(await simctl(['list', 'devices', '-j'], signal)).filter(({ booted }) => booted)
      : [];
  const roster = new Roster((simulator: Simulator) => iosDevice(simulator, simctl));
  return { ...polledSource(roster, running, POLL_MS), tool: 'simctl' };
}
