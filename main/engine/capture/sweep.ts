import type { Task } from '#app/contract/state';
import type { SettingName } from '#app/model/device';
import {
  checkPlan,
  combinationsOf,
  describeCombination,
  type Combination,
  type SweepPlan,
} from '#app/model/sweep-plan';
import { AppNotShowingError, UserError } from '#app/model/errors';
import type { Report } from '#app/model/capture';
import { Unreachable, type Device } from '../../devices/device';
import { SettingsLoan } from '../../store/settings-loan';
import { addViewTree, type Shot } from './measure';
import { scrollThrough } from './scroll';
import { captureFollowed } from './settle';

/** This many in a row may mean that the device is gone, not that it refuses one combination. */
const MAX_FAILURES_IN_A_ROW = 3;

export interface SweepOptions {
  readonly home: string;
  /** What each capture's name starts with. */
  readonly label: string;
  readonly signal: AbortSignal;
  /** Also takes each variant's main list to its end and back. */
  readonly scroll?: boolean | undefined;
  /** How long the app may take to follow a change. */
  readonly relaunchMs?: number;
  onProgress(task: Task): void;
  onShot(name: string, shot: Shot): void | Promise<void>;
}

/**
 * Captures every combination of the plan and puts the device's settings back, however it ends.
 * Resolves to what could not be captured or restored. Cancelling just ends it early.
 */
export async function sweep(
  device: Device,
  plan: SweepPlan,
  options: SweepOptions,
): Promise<Report['errors']> {
  const { signal } = options;
  const loan = new SettingsLoan(options.home, device);
  const settings = (await device.settings?.read(signal)) ?? {};
  checkPlan(plan, settings, device.info.name);
  if (options.scroll && !(device.input && device.viewTree))
    throw new UserError(`Edgewise cannot scroll ${device.info.name}. Sweep it without scrolling.`);
  // On a device that is asleep or locked this fails, before anything is changed.
  let last = await device.capture({ signal });
  const app = last.screen.app?.id;

  const combinations = combinationsOf(plan);
  const errors: Report['errors'] = [];
  const inForce = new Map<SettingName, string>();
  const entry = (name: string, error: unknown) => {
    if (!(error instanceof UserError)) throw error;
    return { name, message: error.message };
  };

  async function shoot(combination: Combination): Promise<Shot> {
    for (const { name, value } of combination) {
      if (inForce.get(name) === value) continue;
      inForce.delete(name);
      await loan.change(name, value, signal);
      inForce.set(name, value);
    }
    last = await captureFollowed(device, last, signal, options.relaunchMs);
    const inFront = last.screen.app?.id;
    if (app && inFront && inFront !== app)
      throw new UserError(
        `${inFront} came to the front in place of ${app}, so nothing was captured. Check whether the app crashed.`,
      );
    const [asked, applied] = [inForce.get('theme'), last.screen.theme];
    if (asked && applied && asked !== applied) {
      inForce.delete('theme');
      throw new UserError(
        `${device.info.name} went back to the ${applied} theme, so nothing was captured. Turn off Battery Saver and any theme schedule.`,
      );
    }
    return addViewTree(device, last, signal);
  }

  try {
    // A sweep can do without it: should the screen go off, the next capture says so.
    await loan.stayAwake(signal).catch((error: unknown) => signal.aborted || entry(device.info.name, error));
    let failuresInARow = 0;
    for (const [done, combination] of combinations.entries()) {
      const name = [options.label, ...describeCombination(combination)].join(' · ');
      options.onProgress({ label: name, done, total: combinations.length });
      try {
        const shot = await shoot(combination);
        for (const each of options.scroll ? await scrollThrough(device, shot, signal) : [shot])
          await options.onShot([name, each.screen.moment].filter(Boolean).join(' · '), each);
        failuresInARow = 0;
      } catch (error) {
        if (signal.aborted) break;
        errors.push(entry(name, error));
        if (error instanceof AppNotShowingError) break;
        const doubtful = ++failuresInARow >= MAX_FAILURES_IN_A_ROW || error instanceof Unreachable;
        if (doubtful && !(await isReachable(device, signal))) break;
      }
    }
  } finally {
    const total = combinations.length;
    options.onProgress({ label: 'Putting the settings back', done: total, total });
    // First, because what the device is left with matters most and a long list is cut short.
    await loan.restore().catch((error: unknown) => errors.unshift(entry(device.info.name, error)));
  }
  return errors;
}

function isReachable(device: Device, signal: AbortSignal): Promise<boolean> {
  return device.capture({ signal }).then(
    () => true,
    () => false,
  );
}
