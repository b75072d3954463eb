import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { saveDemoPicture } from '#test/support/demo-pictures';
import { scratchFolder } from '#test/support/folders';
import { describeWith } from '#test/support/needs';
import { electronBinary, ROOT } from '#test/support/programs';
import { ADB_NEEDS, expectText, HOST_NEEDS, openWindow } from '#test/support/window';
import { withPhone } from '#test/support/with-phone';

const enginePid = (app) =>
  app.evaluate(
    ({ app }) =>
      app.getAppMetrics().find(({ name, serviceName }) => [name, serviceName].includes('Edgewise engine'))
        ?.pid,
  );
const clickMenu = (app, id: string) =>
  app.evaluate(({ Menu }, item) => void Menu.getApplicationMenu().getMenuItemById(item).click(), id);

describeWith(HOST_NEEDS.electron, 'the Electron app', () => {
  it('gives the page no Node, no navigation and no new windows', async () => {
    const { page, app } = await openWindow('electron');
    const exposed = await page.evaluate(() => [
      typeof require,
      typeof process,
      Object.keys(window.edgewiseDesktop).sort(),
    ]);
    expect(exposed).toEqual(['undefined', 'undefined', ['onCommand', 'requestPort']]);
    expect(await page.evaluate(() => window.open('about:blank'))).toBeNull();
    await page.evaluate(() => void (location.href = 'app://edgewise/elsewhere'));
    await page.waitForTimeout(500);
    const urls = await app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows().map(({ webContents }) => webContents.getURL()),
    );
    expect(urls).toEqual(['app://edgewise/index.html']);
  });

  it('runs commands from the native menu, and keeps captures through a kill', async () => {
    const { app, home, screens, shows, watchDemo, close } = await openWindow('electron');
    await watchDemo();
    // Chromium asks for another permission to copy once the last click in the page is five seconds old.
    await new Promise((resolve) => setTimeout(resolve, 6000));
    await clickMenu(app, 'copyPicture');
    await shows('Copied the picture');
    await clickMenu(app, 'copyDiagnostics');
    await shows('Copied the diagnostics');
    expect(await app.evaluate(({ clipboard }) => clipboard.readText())).toMatch(
      /^Edgewise .*Device: Demo phone/s,
    );
    await clickMenu(app, 'capture');
    await screens.waitFor();

    for (const pid of [app.process().pid, await enginePid(app)]) process.kill(pid, 'SIGKILL');
    await close();
    await expectText((await openWindow('electron', { home })).screens, /fernway|Find a trail/);
  });

  it('remembers its size, and hands a second launch its files', async () => {
    const first = await openWindow('electron', { size: { width: 1100, height: 740 } });
    const picture = await saveDemoPicture(join(scratchFolder(), 'from outside.png'));
    const second = spawnSync(electronBinary(), [ROOT, picture, '--no-sandbox'], {
      env: { ...process.env, ...first.variables },
    });
    expect(second.status).toBe(0);
    await expectText(first.screens, /from outside/);

    const { width, height } = await first.app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].getBounds(),
    );
    await first.close();
    expect(JSON.parse(readFileSync(join(first.home, 'window.json'), 'utf8')).bounds).toMatchObject({
      width,
      height,
    });
  });

  it('starts with a damaged settings file, says so, and keeps a copy', async () => {
    const home = scratchFolder();
    writeFileSync(join(home, 'settings.json'), '{"framework": "flut');
    writeFileSync(join(home, 'window.json'), '\0\0');
    const { shows, watchDemo } = await openWindow('electron', { home });
    await shows('The settings file is damaged');
    await watchDemo();
    expect(readFileSync(join(home, 'settings.json.damaged'), 'utf8')).toBe('{"framework": "flut');
  });
});

describeWith({ ...HOST_NEEDS.electron, '/dev/full': existsSync('/dev/full') }, 'a full disk', () => {
  it('is named on save and on export, and the captures stay', async () => {
    const { button, screens, choose, shows, tab, watchDemo } = await openWindow('electron');
    await watchDemo();
    await button('Capture').click();
    await screens.waitFor();
    await choose('/dev/full');
    await button('Save the project as an audit file').click();
    await shows(/the disk is full/);
    while (await button('Dismiss').count()) await button('Dismiss').first().click();
    await tab('Report').click();
    await button(/^CSV/).click();
    await shows(/the disk is full/);
    await shows('Captures · 1');
  });
});

describeWith({ ...HOST_NEEDS.electron, ...ADB_NEEDS }, 'a killed engine', () => {
  it('is started again, and puts back what it had changed on the phone', async () => {
    const { phone, variables } = await withPhone();
    const { app, page, button, screens, shows, verdict } = await openWindow('electron', { variables });
    await verdict().waitFor();
    await button('Capture').click();
    await screens.waitFor();
    await page.getByRole('radio', { name: 'Dark theme' }).click();
    await expect.poll(() => phone.state.nightMode).toBe('yes');

    process.kill(await enginePid(app), 'SIGKILL');
    await shows('The engine is running again');
    await expect.poll(() => phone.state.nightMode).toBe('no');
    await expectText(verdict(), /Passes/);
    expect(await screens.count()).toBe(1);
  });
});
