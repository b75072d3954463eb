import { afterAll, expect, onTestFinished } from 'vitest';
import type { SettingName } from '#app/model/device';
import { allSources, findDevice } from '#main/devices/sources';
import { homeFolder } from '#main/store/home';
import { recoverSettings, SettingsLoan } from '#main/store/settings-loan';

const id = process.env.UDID || process.env.ANDROID_SERIAL;
if (!id) throw new Error('Name the device in ANDROID_SERIAL or UDID. "edgewise devices" lists them.');

export const signal = new AbortController().signal;
/** The real one, so that Edgewise puts back whatever a killed run leaves changed. */
export const home = homeFolder();
export const device = await findDevice(
  id,
  allSources(() => ''),
  signal,
);
await recoverSettings(home, device);
export const settings = (await device.settings?.read(signal)) ?? {};

/** The exact state of all that Edgewise can change. */
export async function snapshot() {
  const state: Record<string, string | undefined> = {
    stayAwake: await device.settings?.stayAwake?.save(signal),
  };
  for (const name of Object.keys(settings) as SettingName[])
    state[name] = await device.settings?.save(name, signal);
  return state;
}

/** What is changed through this is put back when the running check ends, however it does. */
export function borrow(): SettingsLoan {
  const loan = new SettingsLoan(home, device);
  onTestFinished(() => loan.restore());
  return loan;
}

const before = await snapshot();
afterAll(async () => expect(await snapshot(), 'the device as it was found').toEqual(before));
