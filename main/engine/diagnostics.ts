import { homedir, release } from 'node:os';
import { VERSION } from '../version';
import type { Shared } from './context';

const LOG_LINES = 80;

/** Text for a bug report. It leaves out serial numbers and the user's home folder. */
export function diagnostics({ devices, library, log }: Shared): string {
  const { electron, node } = process.versions as Partial<Record<string, string>>;
  const text = [
    `Edgewise ${VERSION} on ${process.platform} ${release()} ${process.arch}`,
    `Node ${node ?? '?'}${electron ? `, Electron ${electron}` : ''}`,
    ...devices.all.map(({ info }) => `Device: ${info.name} (${info.platform} ${info.kind}, ${info.state})`),
    ...devices.problems.map((problem) => `Problem: ${problem}`),
    `Captures: ${library.ids.size}`,
    `Log: ${log.path}`,
    log.tail(LOG_LINES),
  ].join('\n');
  const serials = devices.all.filter(({ info }) => info.kind === 'phone').map(({ info }) => info.id);
  const withoutHome = homedir().length > 1 ? text.replaceAll(homedir(), '~') : text;
  return serials.reduce((result, serial) => result.replaceAll(serial, '<serial>'), withoutHome).trimEnd();
}
