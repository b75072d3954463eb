import { once } from 'node:events';
import { compareVariants } from '#app/audit/compare';
import { uniqueName } from '#app/audit/pairing';
import { variantKey } from '#app/audit/variants';
import { isBrowser, isSystemApp } from '#app/model/apps';
import type { Capture } from '#app/model/capture';
import { groupBy } from '#app/model/group-by';
import type { Screen } from '#app/model/screen';
import { verdictBadge } from '#app/report/verdict-wording';
import type { Device, Frame } from '../../devices/device';
import { pause } from '../../devices/waiting';
import { measure } from '../../engine/capture/measure';
import { streamFrames } from '../../engine/live/live-frames';
import { markingPushes } from '../../engine/push/marking-pushes';
import { ScreenWatcher } from '../../engine/watch/screen-watcher';
import { runCommand } from '../child';
import { Reporter, type ReportFlags } from '../reporter';
import type { Run } from '../run';
import { spool } from '../spool';

export interface WatchFlags extends ReportFlags {
  readonly device?: string;
  readonly minContrast: number;
  readonly app?: readonly string[];
  readonly allApps?: boolean;
}

const NO_LAYOUT =
  'The layout was not checked: Android allows one automation client, and reading the views would have broken the running test.';
/** For the screen that a command ends on to settle. */
const LAST_LOOK_MS = 700;
/** A test run may well end by shutting its emulator down. */
const TEARDOWN_SECONDS = 5;

function isWanted({ app, platform }: Screen, flags: WatchFlags): boolean {
  if (flags.allApps === true || platform === 'ios') return true;
  return flags.app ? flags.app.includes(app?.id ?? '') : !isSystemApp(app?.id ?? '');
}

/** Unless the user has said which, the app under test is the one that showed the most screens, and then the longest. */
function ofAppUnderTest(
  captures: Capture[],
  frames: ReadonlyMap<string, number>,
  tell: (note: string) => void,
): Capture[] {
  const screensIn = (own: readonly Capture[]) => new Set(own.map(({ screenId }) => screenId)).size;
  // Signing in can take more pages of a browser than the app has screens.
  const [main, ...others] = [...groupBy(captures, ({ app }) => app?.id ?? '')].sort(
    ([a, these], [b, those]) =>
      Number(isBrowser(a)) - Number(isBrowser(b)) ||
      screensIn(those) - screensIn(these) ||
      (frames.get(b) ?? 0) - (frames.get(a) ?? 0),
  );
  const names = others.map(([id]) => id || 'an unknown app').join(', ');
  if (names) tell(`Left out ${names}. Add --app ID or --all-apps to report on them.`);
  return main?.[1] ?? [];
}

/** Watches for as long as `work` takes. */
async function watchDuring(
  run: Run,
  device: Device,
  flags: WatchFlags,
  reporter: Reporter,
  hasCommand: boolean,
  work: () => Promise<unknown>,
): Promise<Capture[]> {
  const { minContrast } = flags;
  const [captures, names, frames] = [[] as Capture[], new Set<string>(), new Map<string, number>()];
  const [streaming, reading] = [new AbortController(), new AbortController()];
  const watcher = new ScreenWatcher({
    signal: reading.signal,
    device: () => device,
    minContrast: () => minContrast,
    isWanted: (screen) => isWanted(screen, flags),
    withoutLayout: hasCommand ? NO_LAYOUT : undefined,
    async onShot(label, shot) {
      const capture = measure(uniqueName(label, names), shot, { minContrast });
      names.add(capture.name);
      // A screen comes again when its layout could be read at last.
      const earlier = captures.findIndex((each) => variantKey(each) === variantKey(capture));
      captures[earlier < 0 ? captures.length : earlier] = capture;
      run.say(`edgewise: ${capture.name}: ${verdictBadge(capture).text}`);
      await spool(reporter, capture, shot.pixels);
    },
    onError: (error) => reporter.addErrors([{ name: device.info.name, message: run.log.explain(error) }]),
  });

  const trouble = { message: '', sinceMs: 0 };
  const secondsAway = () => Math.round((performance.now() - trouble.sinceMs) / 1000);
  const notes: string[] = [];
  const onFrame = (frame: Frame) => {
    if (trouble.message) {
      run.say(`edgewise: ${device.info.name} is back.`);
      notes.push(`Nothing could be seen of ${device.info.name} for ${secondsAway()} s of the run.`);
    }
    trouble.message = '';
    const appId = frame.screen.app?.id ?? '';
    frames.set(appId, (frames.get(appId) ?? 0) + 1);
    watcher.observe(frame);
    return false;
  };
  const onError = (error: unknown) => {
    if (trouble.message) return;
    Object.assign(trouble, { message: run.log.explain(error), sinceMs: performance.now() });
    run.say(`edgewise: ${trouble.message} Still watching.`);
  };
  const stream = streamFrames(device, { onFrame, onError, idleMs: 100 }, streaming.signal);
  try {
    await work();
    await pause(LAST_LOOK_MS, run.signal);
  } finally {
    streaming.abort();
    await stream;
    await watcher.drain();
    reading.abort();
  }
  const tell = (note: string) => {
    run.say(note);
    notes.push(note);
  };
  const kept = (flags.app ?? flags.allApps) ? captures : ofAppUnderTest(captures, frames, tell);
  const fail = (message: string) => reporter.addErrors([{ name: device.info.name, message }]);
  if (kept.length === 0)
    fail(
      `No screen of an app was seen. ${trouble.message || 'Bring the app to the front while it runs, or name it with --app.'}`,
    );
  else if (trouble.message && secondsAway() > TEARDOWN_SECONDS)
    fail(`Nothing was seen for the last ${secondsAway()} s, so screens may be missing. ${trouble.message}`);
  return kept.map((capture) => ({ ...capture, notes: [...capture.notes, ...new Set(notes)] }));
}

export async function watch(run: Run, command: readonly string[], flags: WatchFlags): Promise<number> {
  const reporter = await Reporter.prepare(run, flags);
  const device = markingPushes(run.home, await run.device(flags.device));
  const hasCommand = command.length > 0;
  let commandCode = 0;
  const captures = await watchDuring(run, device, flags, reporter, hasCommand, async () => {
    if (hasCommand)
      commandCode = (await reporter.attempt(command[0] ?? '', () => runCommand(command, run.signal))) ?? 0;
    else {
      run.say(`Watching ${device.info.name}. Use the app, and press Ctrl-C for the report.`);
      if (!run.signal.aborted) await once(run.signal, 'abort');
    }
  });
  // With no command, Ctrl-C is how a whole run ends.
  const ownCode = await reporter.finish(
    { captures, comparisons: compareVariants(captures) },
    hasCommand && run.signal.aborted,
  );
  return commandCode || ownCode;
}
