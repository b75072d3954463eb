// Loaded into a process to print its peak resident size in KB.
import { readFileSync } from 'node:fs';

// On Linux, maxRSS starts from the size of the process that spawned this one.
const peakKb = () =>
  process.platform === 'linux'
    ? /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]
    : process.resourceUsage().maxRSS;

process.on('exit', () => console.log(peakKb()));
