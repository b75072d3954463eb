import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { electronBinary, ROOT, WITHOUT_ADB } from '#test/support/programs';
import { elapsedMs } from './support';

/** From starting the process until an element that matches is painted. With no selector, an empty window is timed. */
export async function launchMs(variables: Record<string, string>, selector = ''): Promise<number> {
  const env = { ...process.env, ...WITHOUT_ADB, ...variables, PROBE_SELECTOR: selector };
  let exited!: Promise<unknown>;
  const ms = await elapsedMs(() => {
    const args = [join(ROOT, 'bench', 'launch-probe.cjs'), '--no-sandbox', '--disable-gpu'];
    const app = spawn(electronBinary()!, args, { env, stdio: ['ignore', 'pipe', 'ignore'] });
    exited = once(app, 'exit');
    return once(app.stdout, 'data');
  });
  await exited;
  return ms;
}
