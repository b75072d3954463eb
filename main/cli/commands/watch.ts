import { once } from 'node:events';
import { compareVariants } from '#app/audit/compare';
import { uniqueName } from '#app/audit/pairing';
import type { Capture } from '#app/model/capture';
import { groupBy } from '#app/model/group-by';
import type { Screen } from '#app/model/screen';
import { verdictBadge } from '#app/report/verdict-wording';
import type { Device, Frame } from '../../devices/device';
import { pause } from '../../devices/waiting';
import { measure } from '../../engine/capture/measure';
import { streamFrames } from '../../engine/live/live-frames';
import { markingPushes } from '../../engine/push/marking-pushes';
import { isSystemApp, ScreenWatcher } from '../../engine/watch/screen-watcher';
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

function isWanted({ app, platform }: Screen, flags: WatchFlags): boolean {
  if (flags.allApps === true || platform === 'ios') return true;
  return flags.app ? flags.app.includes(app?.id ?? '') : !isSystemApp(app?.id ?? '');
}

/** Unless the user has said which, the app under test is the one that showed the most screens, and then the longest. */
function ofAppUnderTest(run: Run, captures: Capture[], frames: ReadonlyMap<string, number>): Capture[] {
  const screensIn = (own: readonly Capture[]) => new Set(own.map(({ screenId }) => screenId)).size;
  const [main, ...others] = [...groupBy(captures, ({ app }) => app?.id ?? '')].sort(
    ([a, these], [b, those]) =>
      screensIn(those) - screensIn(these) || (frames.get(b) ?? 0) - (frames.get(a) ?? 0),
  );
  if (others.length > 0)
    run.say(
      `Left out ${others.map(([id]) => id || 'an unknown app').join(', ')}. Add --app ID or --all-apps to report on them.`,
    );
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
      captures.push(capture);
      run.say(`edgewise: ${capture.name}: ${verdictBadge(capture).text}`);
      await spool(reporter, capture, shot.pixels);
    },
    onError: (error) => reporter.addErrors([{ name: device.info.name, message: run.log.explain(error) }]),
  });

  const trouble = { message: '' };
  const onFrame = (frame: Frame) => {
    if (trouble.message) run.say(`edgewise: ${device.info.name} is back.`);
    trouble.message = '';
    const appId = frame.screen.app?.id ?? '';
    frames.set(appId, (frames.get(appId) ?? 0) + 1);
    watcher.observe(frame);
    return false;
  };
  const onError = (error: unknown) => {
    if (!trouble.message) run.say(`edgewise: ${run.log.explain(error)} Still watching.`);
    trouble.message ||= run.log.explain(error);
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
  const kept = (flags.app ?? flags.allApps) ? captures : ofAppUnderTest(run, captures, frames);
  if (kept.length === 0) {
    const advice = trouble.message || 'Bring the app to the front while it runs, or name it with --app.';
    reporter.addErrors([{ name: device.info.name, message: `No screen of an app was seen. ${advice}` }]);
  }
  return kept;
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
