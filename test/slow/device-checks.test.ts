import { execFile } from 'node:child_process';
import pLimit from 'p-limit';
import { expect, it, onTestFinished } from 'vitest';
import { scratchFolder } from '#test/support/folders';
import { describeWith, findTool } from '#test/support/needs';
import { ROOT, WITHOUT_ADB } from '#test/support/programs';
import { profile, PROFILE_NAMES } from '#test/support/stand-in-phone/profiles';
import { standInXcrun } from '#test/support/stand-in-xcrun/stand-in-xcrun';
import { ADB_NEEDS } from '#test/support/window';
import { withPhone } from '#test/support/with-phone';

/** Resolves to how many checks passed, and fails with their output if one did not. */
function runChecks(variables: Record<string, string>): Promise<number> {
  const env = { ...process.env, UDID: '', ...variables, EDGEWISE_HOME: scratchFolder(), NO_COLOR: '1' };
  return new Promise((resolve, reject) => {
    execFile('npm', ['run', 'test:device'], { cwd: ROOT, env }, (error, stdout, stderr) =>
      error ? reject(new Error(stdout + stderr)) : resolve(Number(/Tests +(\d+) passed/.exec(stdout)?.[1])),
    );
  });
}

describeWith({ ...ADB_NEEDS, ffmpeg: findTool('ffmpeg') }, 'npm run test:device on Android', () => {
  it('passes on every profile, and leaves each as it was', async () => {
    const rigs = await Promise.all(PROFILE_NAMES.map((name) => withPhone(profile(name))));
    const before = rigs.map(({ phone }) => structuredClone(phone.state));
    // Several at once, as most of the time goes on waiting for screens to settle.
    const passed = await pLimit(3).map(rigs, ({ phone, variables }) =>
      runChecks({ ...variables, ANDROID_SERIAL: phone.serial, EDGEWISE_DEVICE_TIMEOUT: '20' }).catch(
        (error: Error) => `${phone.state.model}: ${error.message}`,
      ),
    );
    expect(passed).toEqual(PROFILE_NAMES.map((name) => (name === 'Android 6' ? 9 : 16)));
    expect(rigs.map(({ phone }) => phone.state)).toEqual(before);
  });
});

describeWith({ sh: ADB_NEEDS.sh }, 'npm run test:device on iOS', () => {
  function mac() {
    const xcrun = standInXcrun();
    onTestFinished(() => xcrun.stop());
    return { xcrun, check: (UDID: string) => runChecks({ ...WITHOUT_ADB, ...xcrun.variables, UDID }) };
  }

  it('passes on a simulator, and leaves it as it was', async () => {
    const { xcrun, check } = mac();
    const simulator = await xcrun.addSimulator();
    expect(await check(simulator.udid)).toBe(4);
    expect([simulator.appearance(), simulator.overrides()]).toEqual(['light', {}]);
  });

  it('passes on an iPhone, and leaves it as it was', async () => {
    const { xcrun, check } = mac();
    const iphone = await xcrun.addIphone();
    const before = iphone.settings();
    expect(await check(iphone.udid)).toBe(4);
    expect(iphone.settings()).toEqual(before);
  });
});
