import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from '#test/support/folders';
import { describeWith } from '#test/support/needs';
import { startCli, WITHOUT_ADB } from '#test/support/programs';
import { appScreen } from '#test/support/stand-in-phone/app-screens';
import { ADB_NEEDS, expectTidy, HOST_NEEDS, openWindow } from '#test/support/window';
import { withPhone } from '#test/support/with-phone';

/** Stands for a test run: it says hello, and ends with the code that appears in a file. */
const SCRIPT = `console.log('flow started');
const poll = () => { try { process.exit(Number(require('fs').readFileSync(process.argv[1], 'utf8') || NaN)); } catch { setTimeout(poll, 50); } };
poll();`;

function startWatch(variables: Record<string, string>, flags: string[], hasCommand = true) {
  const home = scratchFolder();
  const [ending, json] = [join(home, 'code'), join(home, 'report.json')];
  const command = hasCommand ? ['--', process.execPath, '-e', SCRIPT, ending] : [];
  const run = startCli(['watch', ...flags, '--out', json, '--out', join(home, 'report.html'), ...command], {
    ANDROID_SERIAL: '',
    ...variables,
    EDGEWISE_HOME: home,
  });
  return {
    ...run,
    home,
    said: (pattern: RegExp) => expect.poll(() => run.output.stderr).toMatch(pattern),
    kept: (count: number) =>
      expect.poll(() => run.output.stderr.match(/: (Fails|Bars pass|Passes)$/gm)?.length).toBe(count),
    async end(code = 0) {
      if (hasCommand) writeFileSync(ending, String(code));
      else run.child.kill('SIGINT');
      return { ...(await run.done), report: JSON.parse(readFileSync(json, 'utf8')) };
    },
  };
}

describeWith(ADB_NEEDS, 'edgewise watch', () => {
  it('finds five screens and two problems in a test run, and touches nothing', async () => {
    const { phone, variables } = await withPhone({ app: 'com.android.launcher3', screen: appScreen(9) });
    const watch = startWatch(variables, ['--device', phone.serial]);
    /** For a step that should yield nothing: long enough to settle, however slow the machine. */
    const linger = async () => {
      const until = phone.counts.screencaps + 14;
      await expect.poll(() => phone.counts.screencaps).toBeGreaterThan(until);
    };
    await linger();

    const screens = [
      appScreen(1),
      appScreen(2, { statusIcons: '#ffffff' }),
      appScreen(3),
      appScreen(4, { header: '#303040' }),
      appScreen(5),
    ];
    phone.state.app = 'com.example.shop';
    for (const [index, screen] of screens.entries()) {
      phone.show(screen);
      await watch.kept(index + 1);
    }
    for (const scrolledPx of [500, 1000]) {
      phone.show(appScreen(5, { scrolledPx }));
      await linger();
    }
    await phone.unplug();
    await watch.said(/Still watching/);
    phone.show(screens[1]);
    await phone.plug();
    await watch.said(/is back/);
    await linger();
    phone.state.app = 'com.android.settings';
    phone.show(appScreen(8, { statusIcons: '#ffffff' }));
    await watch.kept(6);

    const { code, stdout, stderr, report } = await watch.end();
    expect([code, stdout]).toEqual([1, 'flow started\n']);
    expect(stderr).toContain('Left out com.android.settings.');
    expect(report.captures[0].notes.join()).toMatch(/Nothing could be seen.*Left out/);
    expect(report.captures).toHaveLength(5);
    expect(new Set(report.captures.map(({ screenId }) => screenId)).size).toBe(5);
    expect(report.problems).toHaveLength(2);
    for (const { checked, notes } of report.captures)
      expect([checked.layout, notes.join()]).toEqual([
        false,
        expect.stringContaining('one automation client'),
      ]);
    expect(readFileSync(join(watch.home, 'report.html'), 'utf8')).toContain('data:image');
    expect(
      phone.commands.filter((line) => /uiautomator|input |settings put|night (yes|no)|overlay/.test(line)),
    ).toEqual([]);
  });

  it('keeps a change of verdict on one screen, reads layouts with no command, and ends whole at Ctrl-C', async () => {
    const { phone, variables } = await withPhone({ screen: appScreen(1) });
    const watch = startWatch(variables, [], false);
    await watch.kept(1);
    phone.show(appScreen(1, { statusIcons: '#ffffff' }));
    await watch.kept(2);
    const { code, report } = await watch.end();
    expect([code, report.partial, report.errors]).toEqual([1, undefined, []]);
    expect(report.captures.map(({ checked }) => checked.layout)).toEqual([true, true]);
    expect(report.problems).toMatchObject([
      { cause: { id: 'left-behind' }, screenIds: [report.captures[0].screenId] },
    ]);
  });
});

it("gives a failing command's exit code, and still writes the report", async () => {
  const watch = startWatch(WITHOUT_ADB, ['--device', 'demo']);
  await watch.kept(1);
  const { code, report } = await watch.end(7);
  expect([code, report.problems.length]).toEqual([7, 1]);
});

it('names a command that cannot be started', async () => {
  const home = scratchFolder();
  const out = join(home, 'report.json');
  const { code, stderr } = await startCli(
    ['watch', '--device', 'demo', '--out', out, '--', 'no-such-runner'],
    { ...WITHOUT_ADB, EDGEWISE_HOME: home },
  ).done;
  expect([code, existsSync(out)]).toEqual([2, true]);
  expect(stderr).toContain('no-such-runner: It could not be started');
});

describeWith(HOST_NEEDS.electron, 'Record', () => {
  it('files the screens of the demo app as it is used, and lands on its problems', async () => {
    const { page, button, shows, screens, tab, watchDemo } = await openWindow('electron');
    await watchDemo();
    await button('Record').click();
    await shows('Recording fernway: 1 screen, 1 problem.');
    const steps = {
      'Filter sheet': '2 screens, 2 problems',
      Saved: '3 screens, 2 problems',
      Booking: '4 screens, 3 problems',
      Trails: '4 screens',
      Journal: '5 screens',
    };
    for (const [scene, counter] of Object.entries(steps)) {
      await page.getByRole('combobox', { name: 'Demo screen' }).selectOption(scene);
      await shows(`Recording fernway: ${counter}`);
    }
    await expectTidy(page, 'recording');
    await button('Stop').click();
    await expect.poll(() => tab('Problems').getAttribute('aria-selected')).toBe('true');
    expect(await screens.count()).toBe(5);
  });

  it("keeps a project's links, and sweeps them again in one click", async () => {
    const { page, button, shows, screens, watchDemo } = await openWindow('electron');
    await watchDemo();
    await button('Sweep').click();
    await page.getByRole('checkbox', { name: /deep links/ }).check();
    await page
      .getByRole('textbox', { name: 'Deep links' })
      .fill('fernway://saved\nfernway://nowhere\nfernway://trails');
    await expectTidy(page, 'sweeping links');
    await button('Capture 6 variants').click();
    await shows('fernway://nowhere: No app on the demo phone opens this link');
    await shows('1 problem on 1 of 2 screens');
    await button('Dismiss').click();
    await button('Sweep 3 links').click();
    await shows('fernway://nowhere: No app');
    expect(await screens.count()).toBe(2);
  });
});
