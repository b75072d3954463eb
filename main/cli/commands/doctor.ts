import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { BUNDLE_WARNING } from '#app/model/bundle';
import { isPhysicalIos } from '#app/model/device';
import { messageOf, UserError } from '#app/model/errors';
import { CompanionFinder } from '../../companion/finder';
import { findAdb, howToInstallAdb } from '../../devices/android/find-adb';
import { adbServerVersion } from '../../devices/android/server';
import type { Device } from '../../devices/device';
import { NO_XCODE } from '../../devices/ios/simctl';
import { mayHaveXcode } from '../../devices/ios/xcrun';
import { eventually } from '../../devices/waiting';
import { writeBundle } from '../../diagnostics/bundle';
import { loadSharp } from '../../images/sharp';
import { PreferencesStore } from '../../store/preferences-store';
import { writeWhole } from '../../store/write-file';
import { VERSION } from '../../version';
import { printable, type Run } from '../run';

/** A companion that dials in tries every two seconds. */
const COMPANION_WAIT_MS = 2500;

type Result = readonly [tone: 'ok' | 'note' | 'fix', subject: string, detail: string];

async function attempt(subject: string, check: () => string | Promise<string>): Promise<Result> {
  try {
    return ['ok', subject, await check()];
  } catch (error) {
    return ['fix', subject, messageOf(error)];
  }
}

async function checkHome(home: string): Promise<string> {
  const probe = join(home, 'doctor.tmp');
  await writeWhole(probe, '');
  await rm(probe);
  return home;
}

async function checkAdb(run: Run, setting: string): Promise<Result> {
  const [adb, version] = [findAdb({ setting }), await adbServerVersion(run.signal)];
  if (version !== null)
    return ['ok', 'adb', `the server is running (protocol ${version})${adb ? `; ${adb}` : ''}`];
  return adb ? ['note', 'adb', `${adb} is there, but no server answers`] : ['fix', 'adb', howToInstallAdb()];
}

async function checkDevice(run: Run, device: Device): Promise<Result[]> {
  const { name, state, help } = device.info;
  if (state !== 'ready') return [['fix', name, help ?? state]];
  await run.recover(device);
  const finder = new CompanionFinder(device, () => undefined);
  try {
    const capture = await attempt(name, async () => {
      const { pixels, screen } = await device.capture({ signal: run.signal });
      return [
        `captured ${pixels.width}×${pixels.height}, insets from the ${screen.insets.source}.`,
        ...screen.notes,
      ].join(' ');
    });
    if (isPhysicalIos(device.info)) return [capture];
    await eventually(() => Promise.resolve(finder.links.length > 0), COMPANION_WAIT_MS, run.signal);
    const subject = `${name} companion`;
    const apps = finder.links.map(({ hello }) => `${hello.app.id} (${hello.framework})`).join(', ');
    if (finder.problem) return [capture, ['fix', subject, finder.problem]];
    return [
      capture,
      apps ? ['ok', subject, apps] : ['note', subject, 'none is running; one is needed only to push styles'],
    ];
  } finally {
    await finder.stop();
  }
}

/** What is wrong with a platform that the user does not work on needs no fixing. */
const asNote = ([tone, ...rest]: Result): Result => [tone === 'fix' ? 'note' : tone, ...rest];

async function checkTools(run: Run, adbPath: string): Promise<{ results: Result[]; devices: Device[] }> {
  const lists = await Promise.all(
    (await run.sources()).map(async (source) => ({ tool: source.tool, ...(await source.list(run.signal)) })),
  );
  const devices = lists.flatMap((list) => list.devices).filter(({ info }) => info.kind !== 'demo');
  const problemOf = (tool: string) => lists.find((list) => list.tool === tool)?.problem;

  const adb = await checkAdb(run, adbPath).catch((error: unknown): Result => [
    'fix',
    'adb',
    messageOf(error),
  ]);
  const [listing, simctl, devicectl] = ['adb', 'simctl', 'devicectl'].map(problemOf);
  const android: Result[] = listing && listing !== adb[2] ? [adb, ['fix', 'Devices', listing]] : [adb];
  const iosOnly = adb[2] === howToInstallAdb() && devices.length > 0;

  const xcode: Result = !mayHaveXcode({})
    ? ['note', 'Xcode', 'the iOS Simulator needs a Mac']
    : simctl
      ? [simctl === NO_XCODE ? 'note' : 'fix', 'Xcode', simctl]
      : ['ok', 'Xcode', 'simctl answers'];
  const iphones: Result[] = devicectl ? [['note', 'iPhones', devicectl]] : [];
  return { results: [...(iosOnly ? android.map(asNote) : android), xcode, ...iphones], devices };
}

export interface DoctorFlags {
  readonly bundle?: string;
  readonly device?: string;
}

export async function doctor(run: Run, flags: DoctorFlags): Promise<number> {
  if (flags.bundle === undefined && flags.device !== undefined)
    throw new UserError(
      '--device chooses whose answers --bundle saves. Add --bundle FOLDER, or leave it out.',
    );
  if (flags.bundle === '') throw new UserError('--bundle needs the name of a folder.');
  if (flags.bundle) process.stdout.write(`${BUNDLE_WARNING}\n\n`);
  const results: Result[] = [];
  const show = (...found: Result[]) => {
    results.push(...found);
    for (const [tone, subject, detail] of found)
      process.stdout.write(printable(`${tone.padEnd(5)} ${subject}: ${detail}\n`));
  };
  const preferences = new PreferencesStore(run.home);
  show([
    'ok',
    'Edgewise',
    `${VERSION} on Node ${process.versions.node}, ${process.platform} ${process.arch}`,
  ]);
  show(await attempt('Images', () => `sharp ${loadSharp().versions.sharp}`));
  show(await attempt('Data folder', () => checkHome(run.home)));
  if (preferences.problem) show(['fix', 'Settings', preferences.problem]);

  const { results: tools, devices: real } = await checkTools(run, preferences.current.adbPath);
  show(...tools);
  if (real.length === 0)
    show([
      'note',
      'Devices',
      'none; plug in a phone with USB debugging on, or boot an emulator or simulator',
    ]);
  const onlyIphones = real.every(({ info }) => isPhysicalIos(info));
  for (const device of real) {
    const found = await checkDevice(run, device);
    show(...(isPhysicalIos(device.info) && !onlyIphones ? found.map(asNote) : found));
  }

  // A bundle is wanted because something is wrong, so saving it is success.
  if (flags.bundle) {
    const names = await writeBundle(await run.device(flags.device), flags.bundle, run.signal);
    show(['ok', 'Bundle', `saved ${names.join(', ')} in ${flags.bundle}`]);
    return 0;
  }
  return results.some(([tone]) => tone === 'fix') ? 2 : 0;
}
