import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf } from '#app/model/errors';
import { CompanionFinder } from '../../companion/finder';
import { findAdb, howToInstallAdb } from '../../devices/android/find-adb';
import { adbServerVersion } from '../../devices/android/server';
import type { Device } from '../../devices/device';
import { listDevices } from '../../devices/sources';
import { eventually } from '../../devices/waiting';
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

export interface DoctorFlags {
  readonly bundle?: string;
  readonly device?: string;
}

export async function doctor(run: Run, _flags: DoctorFlags): Promise<number> {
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

  const { devices, problems } = await listDevices(await run.sources(), run.signal);
  const adb = await checkAdb(run, preferences.current.adbPath).catch((error: unknown): Result => [
    'fix',
    'adb',
    messageOf(error),
  ]);
  show(
    adb,
    ...problems.filter((problem) => problem !== adb[2]).map((problem): Result => ['fix', 'Devices', problem]),
  );
  if (process.platform !== 'darwin') show(['note', 'Xcode', 'the iOS Simulator needs a Mac']);
  else if (!problems.some((problem) => problem.includes('Xcode'))) show(['ok', 'Xcode', 'simctl answers']);

  const real = devices.filter(({ info }) => info.kind !== 'demo');
  if (real.length === 0)
    show([
      'note',
      'Devices',
      'none; plug in a phone with USB debugging on, or boot an emulator or simulator',
    ]);
  for (const device of real) show(...(await checkDevice(run, device)));
  return results.some(([tone]) => tone === 'fix') ? 2 : 0;
}
