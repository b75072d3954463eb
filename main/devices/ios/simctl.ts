import { UserError } from '#app/model/errors';
import { runTool } from '../run-tool';
import { patienceMs } from '../waiting';

export type Simctl = (args: readonly string[], signal: AbortSignal) => Promise<string>;

const NO_XCODE =
  'The iOS Simulator needs Xcode. Install it from the App Store, open it once, then run "sudo xcode-select -s /Applications/Xcode.app".';
const RESTART = 'Quit the Simulator and open it again.';

/** Runs `xcrun simctl` and gives what it printed. Exit codes vary by release, so failures are told by their text. */
export function simctlRunner(env: NodeJS.ProcessEnv): Simctl {
  // The Simulator's service is slow to wake, well beyond what a phone is allowed.
  const timeoutMs = patienceMs(env) * 2;
  let hasTools = env.EDGEWISE_XCRUN !== undefined;
  return async (args, signal) => {
    const options = { env, signal, timeoutMs };
    // On a Mac with no developer tools, every run of xcrun opens a dialog that offers to install them.
    hasTools ||= (await runTool('xcode-select', ['-p'], options)).outcome !== 'failed';
    if (!hasTools) throw new UserError(NO_XCODE);
    const result = await runTool(env.EDGEWISE_XCRUN ?? 'xcrun', ['simctl', ...args], options);
    switch (result.outcome) {
      case 'done':
        return result.stdout.trim();
      case 'missing':
        throw new UserError(NO_XCODE);
      case 'timed-out':
        throw new UserError(`The Simulator did not answer in time. ${RESTART}`);
      case 'failed':
        throw new UserError(explain(result.stderr));
    }
  };
}

function explain(stderr: string): string {
  if (/unable to find utility|active developer path|no developer tools/i.test(stderr)) return NO_XCODE;
  if (/license/i.test(stderr))
    return 'Xcode\'s licence has not been accepted. Run "sudo xcodebuild -license".';
  if (/current state|No devices are booted|Invalid device/.test(stderr))
    return 'The simulator is no longer running. Start it again from Xcode or the Simulator app.';
  const reason = stderr
    .split('\n')
    .find((line) => !/^(An error was encountered|Note:|Detected file)/.test(line));
  return `The Simulator failed (${(reason ?? stderr).trim().slice(0, 200)}). ${RESTART}`;
}
