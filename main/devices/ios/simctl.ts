import { UserError } from '#app/model/errors';
import { xcrunRunner } from './xcrun';

export type Simctl = (args: readonly string[], signal: AbortSignal) => Promise<string>;

export const NO_XCODE =
  'The iOS Simulator needs Xcode. Install it from the App Store, open it once, then run "sudo xcode-select -s /Applications/Xcode.app".';
const RESTART = 'Quit Device Hub (the Simulator app before Xcode 27) and start the simulator again.';

/** Runs `xcrun simctl` and gives what it printed. Exit codes vary by release, so failures are told by their text. */
export function simctlRunner(env: NodeJS.ProcessEnv): Simctl {
  const xcrun = xcrunRunner(env);
  return async (args, signal) => {
    const result = await xcrun(['simctl', ...args], signal);
    switch (result.outcome) {
      case 'done':
        return result.stdout.trim();
      case 'missing':
        throw new UserError(NO_XCODE);
      case 'timed-out':
        throw new UserError(`The simulator did not answer in time. ${RESTART}`);
      case 'failed':
        throw new UserError(explain(result.stderr));
    }
  };
}

function explain(stderr: string): string {
  if (/failed to open|-10814/i.test(stderr))
    return "No app on the simulator opens this link. Check its scheme against the app's URL types.";
  if (/license/i.test(stderr))
    return 'Xcode\'s licence has not been accepted. Run "sudo xcodebuild -license".';
  if (/current state|No devices are booted|Invalid device/.test(stderr))
    return 'The simulator is no longer running. Start it again from Xcode or Device Hub (the Simulator app before Xcode 27).';
  const reason = stderr
    .split('\n')
    .find((line) => !/^(An error was encountered|Note:|Detected file)/.test(line));
  return `The simulator failed (${(reason ?? stderr).trim().slice(0, 200)}). ${RESTART}`;
}
