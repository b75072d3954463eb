import { readFile } from 'node:fs/promises';
import * as z from 'zod';
import { UserError } from '#app/model/errors';
import { Unreachable } from '../../device';
import { throughFile } from '../screenshot';
import type { Xcrun } from '../xcrun';
import { parseJson } from './listing';

/** This Xcode has no devicectl, or none with that command. */
export class NotInThisXcode extends UserError {}

/** Gives the `result` of the command's JSON, the only output that Apple keeps stable. */
export type Devicectl = (args: readonly string[], signal: AbortSignal) => Promise<unknown>;

const RECONNECT = 'Unlock the device, check its cable, and see that Xcode lists it.';

export function devicectlRunner(xcrun: Xcrun): Devicectl {
  return (args, signal) =>
    throughFile('result.json', async (file) => {
      const run = await xcrun(['devicectl', ...args, '--quiet', '--json-output', file], signal);
      if (run.outcome === 'done') {
        const json = parseJson(await readFile(file, 'utf8').catch(() => ''));
        return z.object({ result: z.unknown() }).safeParse(json).data?.result;
      }
      if (run.outcome === 'timed-out')
        throw new Unreachable(`devicectl did not answer in time. ${RECONNECT}`);
      if (run.outcome !== 'failed' || /Unknown option|unexpected argument/i.test(run.stderr))
        throw new NotInThisXcode(
          'This needs Xcode 27 or later. Install it, and choose it with xcode-select.',
        );
      const message = `devicectl failed (${run.stderr.split('\n', 1).join().slice(0, 200)}). ${RECONNECT}`;
      throw /not found|unable to locate|connect/i.test(run.stderr)
        ? new Unreachable(message)
        : new UserError(message);
    });
}
