import { UserError } from '#app/model/errors';
import type { Shell } from './shell';

/** `-W` answers only once the app has drawn, and a debug build starts slowly. */
const LAUNCH_MS = 30_000;

export async function openLink(shell: Shell, url: string, signal: AbortSignal): Promise<void> {
  const words = ['am', 'start', '-W', '-a', 'android.intent.action.VIEW', '-d', url];
  const output = await shell.text(words, { signal, extraPatienceMs: LAUNCH_MS });
  // The first line repeats the link, which may hold any word.
  const answer = output.split('\n').filter((line) => !line.startsWith('Starting:'));
  if (answer.some((line) => /^Activity: .*(Resolver|Chooser)Activity/.test(line)))
    throw new UserError(
      `Several apps on ${shell.name} take this link. Choose yours there with "Always", and try again.`,
    );
  const failure = answer.find((line) =>
    /^(Error|Exception|Security exception|java\.)|not found$/i.test(line),
  );
  if (failure === undefined) return;
  throw new UserError(
    failure.includes('unable to resolve')
      ? `No app on ${shell.name} opens this link. Check its scheme and host against the app's intent filters.`
      : `${shell.name} did not open this link (${failure.slice(0, 200)}). Check that the activity is exported.`,
  );
}
