import { expect, it } from 'vitest';
import { describeWith, findTool } from '#test/support/needs';
import { framesPresented } from '#test/support/programs';
import { plainScreen } from '#test/support/stand-in-phone/paint';
import { ADB_NEEDS, expectText, HOST_NEEDS, HOSTS, onScreen, openWindow } from '#test/support/window';
import { whiteIcons, withPhone } from '#test/support/with-phone';

const BUTTON_UNDER_BAR = `<hierarchy rotation="0"><node class="android.widget.FrameLayout" package="com.example.shop" bounds="[0,0][720,1600]">
  <node class="android.widget.Button" text="Pay &lt;b&gt;now" clickable="true" enabled="true" package="com.example.shop" bounds="[40,1520][680,1600]"/></node></hierarchy>`;

for (const host of HOSTS) {
  describeWith({ ...HOST_NEEDS[host], ...ADB_NEEDS }, `a phone in the ${host} window`, () => {
    it('follows the screen, says when the phone is unplugged, and resumes', async () => {
      const { phone, variables } = await withPhone({ lacks: ['screenrecord'] });
      const { verdict, shows, page } = await openWindow(host, { variables });
      await expectText(verdict(), /Passes/);
      await expectText(page.locator('.overlay'), /24 dp/);
      await shows(/Stills only/);

      phone.show(whiteIcons);
      await expectText(verdict(), /1\.0:1 · Fails/);
      await shows('Use dark icons');

      await phone.unplug();
      await shows('Stand in Phone is disconnected');
      await shows('Not live');
      expect(await verdict().count()).toBe(0);
      phone.show(plainScreen());
      await phone.plug();
      await expectText(verdict(), /Passes/);
      await page.getByText('is disconnected').waitFor({ state: 'detached' });
    });

    it('switches the device from the toolbar, sweeps it, and leaves it as it was on quitting', async () => {
      const { phone, variables } = await withPhone({ screen: whiteIcons, nightMode: 'auto' });
      const before = structuredClone(phone.state);
      const window = await openWindow(host, { variables });
      const { page, button, verdict, shows } = window;
      await expectText(verdict(), /Fails/);

      await page.getByRole('combobox', { name: 'Navigation' }).selectOption('buttons');
      await expect.poll(() => phone.view.navigation).toBe('buttons');
      await button("Put the device's settings back").waitFor();
      await button('Sweep').click();
      await button('Capture 2 variants').click();
      await shows('2 variants.');
      expect([phone.state.nightMode, phone.view.navigation]).toEqual(['auto', 'buttons']);

      await window.close();
      expect(phone.state).toEqual(before);
    });

    it('finds a button under the bar, and drives the device', async () => {
      const { phone, variables } = await withPhone({ viewTree: BUTTON_UNDER_BAR });
      const { page, button, verdict } = await openWindow(host, { variables });
      await verdict().waitFor();
      await page.getByRole('combobox', { name: 'Navigation' }).selectOption('buttons');
      await expectText(page.locator('.overlay'), /48 dp/);

      await button('Check layout').click();
      await button(/control-under-bar.*Pay <b>now/).click();
      await page.locator('[data-spotlight]').waitFor();
      await expectText(page.locator('.findings pre'), /Padding/);

      await page.mouse.click(...(await onScreen(page, 0.5, 0.25)));
      await page.keyboard.type("a'; $(b)");
      await page.mouse.wheel(0, 200);
      await expect.poll(() => phone.inputs.at(-1)?.[0]).toBe('swipe');
      await button('Back').click();
      await expect.poll(() => phone.inputs.at(-1)?.[0]).toBe('keyevent');
      const [tap, x, y] = phone.inputs[0];
      expect([tap, Math.round(Number(x) / 10), Math.round(Number(y) / 10)]).toEqual(['tap', 36, 40]);
      const typed = phone.inputs
        .filter(([verb]) => verb === 'text')
        .map(([, text]) => text.replaceAll('%s', ' '));
      expect(typed.join('')).toBe("a'; $(b)");
    });
  });

  describeWith(
    { ...HOST_NEEDS[host], ...ADB_NEEDS, ffmpeg: findTool('ffmpeg') },
    `video in the ${host} window`,
    () => {
      it('plays while the screen moves, across restarts, and gives way to a lossless frame', async () => {
        const { phone, variables } = await withPhone({ moving: true, recordLimitMs: 1500 });
        const { page, verdict } = await openWindow(host, { variables });
        const drawn = () => framesPresented(page);
        await expectText(page.locator('.feed'), /Video/);
        await expect.poll(() => phone.counts.recordings).toBeGreaterThan(2);
        await expect.poll(drawn).toBeGreaterThan((await drawn()) + 10);
        const videoHeight = () => page.locator('.mirror').evaluate((video) => video.videoHeight);
        const shownHeight = (await page.locator('.mirror').boundingBox()).height;
        await expect.poll(videoHeight).toBeLessThanOrEqual(shownHeight * 2);
        expect(await videoHeight()).toBeGreaterThan(shownHeight * 0.99);
        const pageColor = await page.locator('.mirror').evaluate((video) => {
          const context = new OffscreenCanvas(10, 10).getContext('2d');
          context.drawImage(video, 0, 0, 10, 10);
          return [...context.getImageData(5, 8, 1, 1).data];
        });
        [0xf8, 0xf9, 0xfb].forEach((level, channel) => expect(pageColor[channel]).toBeCloseTo(level, -1));

        Object.assign(phone.state, { moving: false, recordLimitMs: 180_000 });
        await expectText(page.locator('.feed'), /Lossless/);
        expect(await page.locator('.mirror').getAttribute('data-showing')).toBe('false');
        await expectText(verdict(), /Passes/);
      });
    },
  );
}

describeWith({ ...HOST_NEEDS.browser, ...ADB_NEEDS }, 'trouble with a phone', () => {
  it('tells how to authorize one, and watches it once that is done', async () => {
    const { phone, variables } = await withPhone({ authorized: false });
    const { shows, verdict } = await openWindow('browser', { variables });
    await shows('Unauthorized');
    await shows(/Allow/);
    await phone.authorize();
    await expectText(verdict(), /Passes/);
  });

  it('explains a capture that fails, and recovers from it and from a killed adb server', async () => {
    const { phone, server, variables } = await withPhone();
    const { page, shows, verdict } = await openWindow('browser', { variables });
    await verdict().waitFor();
    phone.faults.screencap = 'truncated';
    await shows('Stand in Phone cannot be captured');
    phone.faults = {};
    await page.locator('.device-status').waitFor({ state: 'detached' });

    await server.kill();
    await shows('is disconnected');
    await expect.poll(() => server.isRunning()).toBe(true);
    phone.show(whiteIcons);
    await phone.plug();
    await expectText(verdict(), /Fails/);
  });

  it('keeps two phones apart, and stops capturing while paused', async () => {
    const { addPhone, variables } = await withPhone({ model: 'First' });
    const { button, verdict, shows, page } = await openWindow('browser', { variables });
    await expectText(verdict(), /Passes/);
    const second = await addPhone({ model: 'Second', screen: whiteIcons });
    await button(/^Second/).click();
    await expectText(verdict(), /Fails/);

    await button('Pause').click();
    await shows('Paused');
    await page.waitForTimeout(1000);
    const count = second.counts.screencaps;
    second.show(plainScreen());
    await page.waitForTimeout(1000);
    expect(second.counts.screencaps).toBe(count);
    await button('Resume').click();
    await expectText(verdict(), /Passes/);
  });

  it('puts a setting back when a phone that was unplugged returns', async () => {
    const { phone, variables } = await withPhone();
    const { page, shows, button } = await openWindow('browser', { variables });
    await page.getByRole('radio', { name: 'Dark theme' }).click();
    await button("Put the device's settings back").waitFor();
    await phone.unplug();
    await shows('is disconnected');
    expect(phone.state.nightMode).toBe('yes');
    await phone.plug();
    await shows('Put back the settings');
    expect(phone.state.nightMode).toBe('no');
  });
});
