import type { DeviceInfo } from '#app/model/device';
import { messageOf, UserError } from '#app/model/errors';
import type { DeviceList, DeviceSource } from '../device';
import { changesOnly, Roster } from '../roster';
import { pause } from '../waiting';
import { androidDevice } from './android-device';
import { soleAnswer } from './connection';
import { parseDeviceList } from './device-list';
import { askServer, type AdbOptions } from './server';

/** Long enough for whoever stopped the server, often an IDE with another adb, to start its own. */
const RETRY_MS = 1500;
const RECHECK_MS = 1000;

/** Phones and emulators, through the adb server. */
export function androidSource(options: AdbOptions = {}): DeviceSource {
  const roster = new Roster((info: DeviceInfo) => androidDevice(info, options.env ?? process.env));
  const trouble = (error: unknown) =>
    roster.update(
      [],
      error instanceof UserError
        ? error.message
        : `The adb server stopped (${messageOf(error)}). Edgewise will connect again by itself.`,
    );

  const ask = async (signal: AbortSignal) =>
    parseDeviceList(await soleAnswer(await askServer('host:devices-l', options, signal)));

  async function follow(report: (list: DeviceList) => void, signal: AbortSignal): Promise<void> {
    const { reply, socket } = await askServer('host:track-devices-l', options, signal);
    let latest: DeviceInfo[] = [];
    // The server does not announce every step between offline and unauthorized, so ask while one is waiting.
    const recheck = async (asked: DeviceInfo[]) => {
      if (asked.every(({ state }) => state === 'ready')) return;
      const devices = await ask(signal);
      if (latest === asked && !socket.destroyed) report(roster.update(devices));
    };
    const timer = setInterval(() => void recheck(latest).catch(() => undefined), RECHECK_MS);
    try {
      for (;;) {
        latest = parseDeviceList(await reply.readString());
        report(roster.update(latest));
        // After the first list, silence only means that nothing has changed.
        socket.setTimeout(0);
      }
    } finally {
      clearInterval(timer);
      socket.destroy();
    }
  }

  return {
    tool: 'adb',

    async list(signal) {
      try {
        return roster.update(await ask(signal));
      } catch (error) {
        return signal.aborted ? { devices: [], problem: null } : trouble(error);
      }
    },

    watch(onChange, signal) {
      const report = changesOnly(onChange, signal);
      void (async () => {
        while (!signal.aborted) {
          await follow(report, signal).catch((error: unknown) => {
            if (!signal.aborted) report(trouble(error));
          });
          await pause(RETRY_MS, signal);
        }
      })();
    },
  };
}
