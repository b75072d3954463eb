import { messageOf } from '#app/model/errors';
import type { DeviceList, DeviceSource } from '../device';
import { changesOnly, type Roster } from '../roster';
import { pause } from '../waiting';

const POLL_AFTER_TROUBLE_MS = 10_000;

/** Apple's tools have no way to announce a change, so they are asked again and again. */
export function polledSource<Entry extends { readonly name: string; readonly udid: string }>(
  roster: Roster<Entry>,
  ask: (signal: AbortSignal) => Promise<Entry[]>,
  pollMs: number,
): DeviceSource {
  async function list(signal: AbortSignal): Promise<DeviceList> {
    try {
      // They come in no fixed order.
      return roster.update(
        (await ask(signal)).sort((a, b) => (a.name + a.udid).localeCompare(b.name + b.udid)),
      );
    } catch (error) {
      return signal.aborted ? { devices: [], problem: null } : roster.update([], messageOf(error));
    }
  }

  return {
    list,
    watch(onChange, signal) {
      const report = changesOnly(onChange, signal);
      void (async () => {
        while (!signal.aborted) {
          const found = await list(signal);
          report(found);
          await pause(found.problem ? POLL_AFTER_TROUBLE_MS : pollMs, signal);
        }
      })();
    },
  };
}
