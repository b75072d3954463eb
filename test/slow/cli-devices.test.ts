import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { expect, it, onTestFinished } from 'vitest';
import { BUNDLE_WARNING } from '#app/model/bundle';
import { scratchFolder } from '#test/support/folders';
import { describeWith } from '#test/support/needs';
import { startCli, WITHOUT_ADB } from '#test/support/programs';
import { standInXcrun } from '#test/support/stand-in-xcrun/stand-in-xcrun';
import { ADB_NEEDS } from '#test/support/window';
import { whiteIcons, withPhone } from '#test/support/with-phone';

function cliWith(variables: Record<string, string>) {
  const all = { ANDROID_SERIAL: '', ...variables, EDGEWISE_HOME: scratchFolder() };
  const start = (...args: string[]) => startCli(args, all);
  const json = async (...args: string[]) => {
    const { code, stdout } = await start(...args, '--format', 'json').done;
    return { code, ...JSON.parse(stdout) };
  };
  return { start, json };
}

/** A sweep that is under way, with the phone's settings already changed. */
async function sweeping() {
  const { phone, variables } = await withPhone({ nightMode: 'auto' });
  const before = structuredClone(phone.state);
  const cli = cliWith(variables);
  const sweep = cli.start(
    'sweep',
    '--themes',
    'dark,light',
    '--navigation',
    'buttons,gesture',
    '--rotations',
    '90,0',
    '--format',
    'json',
  );
  await expect.poll(() => phone.state.nightMode).toBe('yes');
  expect(phone.view).toMatchObject({ navigation: 'buttons', rotation: 90 });
  return { phone, before, cli, ...sweep };
}

/** An app whose companion sets the status icons, and brings its own back when the socket closes. */
async function runApp(phone, obeys: boolean) {
  const server = createServer((socket) => {
    const send = (message) => socket.write(`${JSON.stringify(message)}\n`);
    const capabilities = { statusIcons: { supported: true } };
    send({
      type: 'hello',
      protocol: 1,
      app: { id: phone.state.app },
      framework: 'android',
      platform: 'android',
      capabilities,
    });
    socket.on('error', () => undefined).on('close', () => (phone.state.icons.statusBar = 'light'));
    createInterface({ input: socket })
      .on('error', () => undefined)
      .on('line', (line) => {
        const { id, style = {} } = JSON.parse(line);
        if (!id) return;
        if (obeys) phone.state.icons.statusBar = style.statusIcons ?? 'light';
        send({ type: 'state', id, style, fields: { statusIcons: { status: 'applied' } } });
      });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  phone.state.icons.statusBar = 'light';
  phone.sockets.set(`edgewise_${phone.state.app}`, server.address().port);
}

describeWith(ADB_NEEDS, 'the CLI with phones', () => {
  it('lists them, checks two at once, and honours ANDROID_SERIAL', async () => {
    const { phone, addPhone, variables } = await withPhone();
    const second = await addPhone({ screen: whiteIcons, viewTree: null });
    const { json, start } = cliWith(variables);
    expect((await json('devices')).devices.map(({ id }) => id).sort()).toEqual(
      [phone.serial, second.serial, 'demo'].sort(),
    );

    const { code, captures, errors } = await json(
      'check',
      '--device',
      phone.serial,
      '--device',
      second.serial,
      '--device',
      'gone',
    );
    expect([code, errors.map(({ name }) => name)]).toEqual([2, ['gone']]);
    expect(captures).toMatchObject([
      {
        name: 'Stand in Phone',
        theme: 'light',
        insets: { source: 'device', statusBars: { top: 48 } },
        statusBar: { verdict: 'pass' },
      },
      {
        name: 'Stand in Phone (2)',
        statusBar: { verdict: 'fail' },
        notes: [expect.stringMatching(/layout was not checked/)],
      },
    ]);
    expect((await start('check').done).stderr).toMatch(/Several devices/);
    expect((await cliWith({ ...variables, ANDROID_SERIAL: second.serial }).json('check')).code).toBe(1);
  });

  it('puts the settings back when a sweep finishes', async () => {
    const { phone, before, done } = await sweeping();
    const { code, stdout } = await done;
    const variants = JSON.parse(stdout).captures.map(({ theme, width, navigationBar }) =>
      [theme, width, navigationBar.mode].join(),
    );
    expect([code, new Set(variants).size]).toEqual([0, 8]);
    expect(phone.state).toEqual(before);
  });

  it('puts them back after an error', async () => {
    const { phone, before, done } = await sweeping();
    phone.faults.screencap = 'truncated';
    expect((await done).code).toBe(2);
    expect(phone.state).toEqual(before);
  });

  it.each(['SIGINT', 'SIGTERM'] as const)('puts them back on %s, and reports what it has', async (signal) => {
    const { phone, before, child, done } = await sweeping();
    // Twice, as when npm passes on what the terminal has already sent.
    child.kill(signal);
    setTimeout(() => child.kill(signal), 20);
    const { code, stdout } = await done;
    expect([code, JSON.parse(stdout).errors]).toEqual([
      2,
      [{ name: 'edgewise', message: expect.stringMatching(/Interrupted/) }],
    ]);
    expect(phone.state).toEqual(before);
  });

  it('puts them back the next time it sees the phone, after a crash', async () => {
    const { phone, before, cli, child, done } = await sweeping();
    child.kill('SIGKILL');
    await done;
    expect(phone.state).not.toEqual(before);
    expect((await cli.start('devices').done).stderr).toMatch(/Put back the settings/);
    expect(phone.state).toEqual(before);
  });

  it('puts them back the next time it sees the phone, after an unplug', async () => {
    const { phone, before, cli, done } = await sweeping();
    await phone.unplug();
    expect(await done).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/Still changed: .*navigation buttons, rotation 90°.*connected again/),
    });
    await phone.plug();
    expect((await cli.json('check')).captures[0].theme).toBe('light');
    expect(phone.state).toEqual(before);
  });

  it('pushes the recommended style, holds it, and undoes it', async () => {
    const { phone, variables } = await withPhone();
    await runApp(phone, true);
    const { child, output, done } = cliWith(variables).start('push', '--hold', '--format', 'json');
    await expect.poll(() => output.stderr).toMatch(/Holding/);
    expect(JSON.parse(output.stdout).captures.map(({ statusBar }) => statusBar.verdict)).toEqual([
      'fail',
      'pass',
    ]);
    expect(phone.state.icons.statusBar).toBe('dark');
    child.kill('SIGINT');
    await done;
    expect([phone.state.icons.statusBar, phone.reverses.size]).toEqual(['light', 0]);
  });

  it('reports a style that did not show, and a companion that is not there', async () => {
    const { phone, variables } = await withPhone();
    const { json } = cliWith(variables);
    expect(await json('push', '--wait', '0.5')).toMatchObject({
      code: 2,
      errors: [{ message: expect.stringMatching(/No companion/) }],
    });
    await runApp(phone, false);
    const { code, captures } = await json('push', '--status-icons', 'dark');
    expect([code, captures[1].findings[0].rule]).toEqual([1, 'style-not-applied']);
  });

  it('exits 2 on a locked phone, and still saves a bundle from it, having said what that holds', async () => {
    const { variables } = await withPhone({ locked: true });
    const { start, json } = cliWith(variables);
    for (const command of ['check', 'sweep'])
      expect(await json(command)).toMatchObject({
        code: 2,
        captures: [],
        errors: [{ message: expect.stringContaining('is locked') }],
      });
    const folder = scratchFolder();
    const { code, stdout } = await start('doctor', '--bundle', folder).done;
    expect([code, stdout.split('\n')[0], readdirSync(folder).length]).toEqual([0, BUNDLE_WARNING, 5]);
  });

  it('has a doctor who names what works and what to fix', async () => {
    const { phone, addPhone, variables } = await withPhone();
    await runApp(phone, true);
    const { start } = cliWith(variables);
    expect((await start('doctor').done).stdout).toMatch(
      /ok +adb: .*captured 720×1600.*companion: com\.example\.shop/s,
    );
    await addPhone({ authorized: false });
    await expect
      .poll(() => start('doctor').done)
      .toMatchObject({ code: 2, stdout: expect.stringMatching(/fix .*Allow/) });
  });
});

describeWith(ADB_NEEDS, 'the doctor on a Mac', () => {
  it('does not ask an Android developer for Xcode, nor say that a silent simctl answers', async () => {
    const { server } = await withPhone().then(async (rig) => (await rig.phone.unplug(), rig));
    const xcrun = standInXcrun();
    onTestFinished(() => xcrun.stop());
    const variables = { ...server.variables, ...xcrun.variables };
    xcrun.fail('no-xcode');
    expect(await cliWith(variables).start('doctor').done).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/note +Xcode: .*needs Xcode/),
    });
    xcrun.fail('hang');
    expect(
      await cliWith({ ...variables, EDGEWISE_DEVICE_TIMEOUT: '0.3' }).start('doctor').done,
    ).toMatchObject({
      code: 2,
      stdout: expect.stringMatching(/fix +Xcode: .*did not answer/),
    });
  });
});

describeWith({ sh: ADB_NEEDS.sh }, 'the CLI with a simulator', () => {
  it('sweeps its appearance and puts it back', async () => {
    const xcrun = standInXcrun();
    onTestFinished(() => xcrun.stop());
    const simulator = await xcrun.addSimulator();
    const { code, captures } = await cliWith({ ...WITHOUT_ADB, ...xcrun.variables }).json(
      'sweep',
      '--device',
      simulator.udid,
    );
    expect(
      captures.map(({ platform, theme, statusBar }) => [platform, theme, statusBar.icons].join()),
    ).toEqual(['ios,light,dark', 'ios,dark,light']);
    expect([code, simulator.appearance()]).toEqual([0, 'light']);
  });

  it('opens links on it, and watches its stills', async () => {
    const xcrun = standInXcrun();
    onTestFinished(() => xcrun.stop());
    const { udid } = await xcrun.addSimulator();
    const cli = cliWith({ ...WITHOUT_ADB, ...xcrun.variables });
    expect(
      await cli.json(
        'sweep',
        '--device',
        udid,
        '--themes',
        'light',
        '--open',
        'shop://a',
        '--open',
        'no://b',
      ),
    ).toMatchObject({
      captures: [{ screenId: 'link/shop://a' }],
      errors: [{ name: 'no://b', message: expect.stringContaining('opens this link') }],
    });

    const watch = cli.start('watch', '--device', udid, '--format', 'json');
    await expect.poll(() => watch.output.stderr).toContain('Bars pass');
    watch.child.kill('SIGINT');
    expect(JSON.parse((await watch.done).stdout).captures).toMatchObject([{ platform: 'ios' }]);
  });
});
