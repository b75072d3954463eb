import { once } from 'node:events';
import { cureFor } from '#app/advice/themed-style';
import { UserError } from '#app/model/errors';
import { inspect } from '#app/inspect';
import { styleSchema, type Style } from '#app/model/style';
import { CompanionFinder } from '../../companion/finder';
import type { CompanionLink } from '../../companion/link';
import type { Device } from '../../devices/device';
import { eventually } from '../../devices/waiting';
import { StyleHold } from '../../engine/push/style-hold';
import { tryStyle } from '../../engine/push/try-style';
import { Reporter, type ReportFlags, type Results } from '../reporter';
import type { Run } from '../run';
import { markingPushes } from '../../engine/push/marking-pushes';

/** The style's flags are named after its fields. */
export interface PushFlags extends ReportFlags, Style {
  readonly device?: string;
  readonly minContrast: number;
  readonly app?: string;
  readonly wait: number;
  readonly hold?: boolean;
}

async function findLink(run: Run, finder: CompanionFinder, inFront: string | undefined, flags: PushFlags) {
  const pick = () =>
    flags.app ? finder.links.find(({ hello }) => hello.app.id === flags.app) : finder.choose(inFront);
  // Another app's companion may well answer first, so the one in front is given the whole wait.
  const isBest = (link?: CompanionLink) =>
    link !== undefined &&
    (!!flags.app ||
      link.hello.framework !== 'android' ||
      (inFront ?? link.hello.app.id) === link.hello.app.id);
  await eventually(() => Promise.resolve(isBest(pick())), flags.wait * 1000, run.signal);
  const link = pick();
  if (link) return link;
  const whose = flags.app ? ` in ${flags.app}` : '';
  const advice =
    'Run "edgewise companion add" in the app\'s folder, start its debug build and bring it to the front.';
  throw new UserError(`No companion${whose} answered within ${flags.wait} s. ${finder.problem ?? advice}`);
}

async function pushTo(run: Run, device: Device, finder: CompanionFinder, flags: PushFlags) {
  const { signal } = run;
  const { minContrast } = flags;
  const { pixels, screen } = await device.capture({ signal });
  const link = await findLink(run, finder, screen.app?.id, flags);

  const asked = styleSchema.parse(flags);
  const now = inspect(device.info.name, pixels, screen, { minContrast });
  const style = Object.keys(asked).length > 0 ? asked : cureFor([now]);
  const hold = new StyleHold(run.home, device, link);
  const trial = await tryStyle(device, hold, style, { minContrast, signal });
  for (const [field, { status, reason }] of Object.entries(trial.fields)) {
    run.say(`${field}: ${status}${reason ? `. ${reason}` : ''}`);
  }
  return { hold, trial };
}

/** The style stays in force until `whileHeld` is done with the results. */
export async function withPush<T>(
  run: Run,
  flags: PushFlags,
  reporter: Reporter,
  whileHeld: (results: Results, link: CompanionLink | undefined) => Promise<T>,
): Promise<T> {
  let finder: CompanionFinder | undefined;
  try {
    const pushed = await reporter.attempt(flags.device ?? 'device', async () => {
      const device = markingPushes(run.home, await run.device(flags.device));
      finder = new CompanionFinder(device, () => undefined);
      return pushTo(run, device, finder, flags);
    });
    const moments = pushed ? [pushed.trial.before, pushed.trial.after] : [];
    for (const { capture, frame } of moments) reporter.keepPixels(capture, frame.pixels);
    const outcome = await whileHeld({ captures: moments.map(({ capture }) => capture) }, pushed?.hold.link);
    // Closing would undo it too, but only an answer shows that it is done before we exit.
    await pushed?.hold.reset().catch(() => undefined);
    return outcome;
  } finally {
    await finder?.stop();
  }
}

export async function push(run: Run, flags: PushFlags): Promise<number> {
  const reporter = await Reporter.prepare(run, flags);
  return withPush(run, flags, reporter, async (results, link) => {
    const exitCode = await reporter.finish(results);
    if (link && flags.hold && !run.signal.aborted) {
      run.say('Holding the style. Press Ctrl-C to undo it.');
      await Promise.race([once(run.signal, 'abort'), link.closed]);
    }
    return exitCode;
  });
}
