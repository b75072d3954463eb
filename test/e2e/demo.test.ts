import { join } from 'node:path';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { describeWith } from '#test/support/needs';
import { expectText, expectTidy, HOST_NEEDS, onScreen, openWindow } from '#test/support/window';

describeWith(HOST_NEEDS.browser, 'the demo phone', () => {
  it('gives code for the chosen framework, tries the fix in its own theme alone, proves it, and resets it', async () => {
    const { page, button, verdict, tab, shows, watchDemo } = await openWindow('browser');
    await watchDemo();
    await page.getByRole('combobox', { name: 'Framework' }).selectOption('flutter');
    await button('Copy').click();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
      /statusBarIconBrightness: dark\s+\? Brightness.light\s+: Brightness.dark/,
    );
    await page.reload();
    await expectText(page.locator('.code-block pre'), /AnnotatedRegion<SystemUiOverlayStyle>/);

    await button('Try it').click();
    await expectText(page.locator('.trial'), /Status bar1\.1:15\.\d:1 passes/);
    expect(await page.locator('[data-field=statusColor] input:enabled').count()).toBe(0);
    await expectText(page.locator('[data-field=statusColor]').last(), /Android 15 ignores/);

    await page.getByRole('radio', { name: 'Dark theme' }).click();
    await shows('What you pushed belongs to the other theme');
    expect(await page.locator('.trial').count()).toBe(0);
    await button('Prove it').click();
    await shows('It holds in all 4');
    await expectText(
      page.locator('.proof'),
      /light · gesture holds1\.1:1 → 5\.\d:1.*dark · gesture holds14\.3:1 → 14\.3:1/,
    );
    await page.getByRole('radio', { name: 'Light theme' }).click();
    await button('Reset').click();
    await tab('Inspect').click();
    await expectText(verdict(), /Fails/);
  });

  it('keeps the bar readable in Auto as the screen changes', async () => {
    const { page, verdict, tab, watchDemo } = await openWindow('browser');
    await watchDemo();
    await tab('Push a style').click();
    await page.getByRole('checkbox', { name: /Keep pushing/ }).click();
    await tab('Inspect').click();
    await expectText(verdict(), /5\.\d:1 · Test style/);
    await page.getByRole('radio', { name: 'Dark theme' }).click();
    await expectText(verdict(), /1\d\.\d:1 · Test style/);
  });

  it('finds the worst frame of a scrolling photo, and one scrim for the whole run', async () => {
    const { page, button, verdict, screens, watchDemo } = await openWindow('browser');
    await watchDemo();
    await page.getByRole('combobox', { name: 'Demo screen' }).selectOption('Journal');
    await expectText(verdict(), /Passes/);
    // The first screen's failure goes with the click, and not once the engine has answered.
    const framesLeft = await button('Start a new run').evaluate(async (eraser: HTMLElement) => {
      eraser.click();
      await Promise.resolve();
      return document.querySelectorAll('button.worst-frame').length;
    });
    expect(framesLeft).toBe(0);
    await expectText(page.getByRole('region', { name: 'Status bar, whole run' }), /Use .* scrim/);
    await button(/Open the frame where the status bar fell/)
      .first()
      .click();
    await expectText(screens, /worst frame/);
    await expectText(verdict(), /Fails/);
  });

  it('shows a button under the bar and a field under the keyboard', async () => {
    const { page, button, shows, watchDemo } = await openWindow('browser');
    await watchDemo();
    await page.mouse.click(...(await onScreen(page, 0.875, 0.9)));
    await expectText(page.getByRole('region', { name: /Findings/ }), /Not checked: layout/);
    await button('Check layout').click();
    await shows('control-under-bar');
    await page.mouse.click(...(await onScreen(page, 0.5, 0.78)));
    await expectText(page.locator('tr[data-layer=ime]'), /bottom/);
    await button('Check layout').click();
    await shows('input-under-keyboard');
  });

  it('links the legend to the overlay, measures, and saves the picture with or without overlays', async () => {
    const { page, button, save, home, watchDemo } = await openWindow('browser');
    await watchDemo();
    await page.locator('tr[data-layer=tappableElement]').hover();
    await page.locator('.overlay [data-layer=tappableElement][data-highlighted=true]').waitFor();
    await page.mouse.move(...(await onScreen(page, 0.3, 0.01)));
    await page.locator('tr[data-layer=statusBars][data-highlighted=true]').waitFor();
    await page.getByRole('checkbox', { name: /Flutter/ }).check();
    expect(await page.locator('.overlay [data-layer=flutterProbes]').count()).toBe(2);

    await page.getByRole('radio', { name: 'Eyedropper' }).click();
    await expectText(page.locator('.reading'), /Pick any two pixels/);
    await page.mouse.click(...(await onScreen(page, 0.8, 0.08)));
    await page.mouse.click(...(await onScreen(page, 0.02, 0.5)));
    await expectText(page.locator('.reading'), /#e6efd9#fbfaf61\.1:1/);
    await page.getByRole('radio', { name: 'Ruler' }).click();
    await page.mouse.move(...(await onScreen(page, 0.25, 0.5)));
    await page.mouse.down();
    await page.mouse.move(...(await onScreen(page, 0.75, 0.5)));
    await page.mouse.up();
    await expectText(page.locator('.reading'), /^(199|200|201)(\.\d)? dp × 0 dp/);

    const saveAs = async (name: string) => {
      await save(join(home, name), () => button('Save the picture').click());
      return (await sharp(join(home, name)).metadata()).width;
    };
    expect(await saveAs('with.png')).toBeGreaterThan(800);
    await button('Overlays').click();
    expect(await saveAs('without.png')).toBe(800);
  });

  it('sharpens a still screen as it is zoomed into', async () => {
    const { page, button, watchDemo } = await openWindow('browser');
    await watchDemo();
    const canvasWidth = () =>
      page.getByRole('img', { name: 'The screen', exact: true }).evaluate(({ width }) => width);
    const [fullWidth] = (await page.getByText(/^\d+ × \d+$/).textContent()).split(' × ').map(Number);
    await expect.poll(canvasWidth).toBeLessThan(fullWidth);
    for (let step = 0; step < 4; step++) await button(/^Zoom in/).click();
    await expect.poll(canvasWidth).toBe(fullWidth);
  });

  it('can be taken through all three jobs by keyboard alone', async () => {
    const { page, verdict, shows, save, home } = await openWindow('browser', {
      size: { width: 1024, height: 700 },
    });
    const reach = async (text: RegExp) => {
      const focused = () =>
        page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
      for (let presses = 0; !text.test(await focused()); presses++) {
        expect(presses, `Tab never reached ${text}`).toBeLessThan(80);
        await page.keyboard.press('Tab');
      }
    };
    await reach(/^Try the demo phone/);
    await page.keyboard.press('Enter');
    await expectText(verdict(), /Fails/);
    await reach(/^Sweep$/);
    await page.keyboard.press('Enter');
    await page.getByRole('dialog').waitFor();
    await reach(/^Capture 2 variants/);
    await page.keyboard.press('Enter');
    await shows('2 variants.');
    await page.keyboard.press('Control+2');
    await shows('fixed-shade');
    await page.keyboard.press('Control+4');
    await shows('One file to send');
    await reach(/^Markdown/);
    await save(join(home, 'report.md'), () => page.keyboard.press('Enter'));
  });

  it.each([
    ['light', { width: 1024, height: 700 }],
    ['dark', { width: 800, height: 600 }],
  ] as const)('gives axe nothing to find in any view, in the %s theme', async (colorScheme, size) => {
    const { page, button, tab, shows, screens, watchDemo } = await openWindow('browser', { size });
    await page.emulateMedia({ colorScheme });
    const check = (where: string) => expectTidy(page, `${where}, ${colorScheme}`);
    await check('welcome');
    for (const view of ['Problems', 'Compare', 'Report']) {
      await tab(view).click();
      await shows(/Nothing (to|has)/);
      await check(`empty ${view}`);
    }
    await tab('Live').click();
    await watchDemo();
    await button('Copy').waitFor();
    await check('live');
    await button('Try it').click();
    await page.locator('.trial').waitFor();
    await check('push');
    await button('Reset').click();
    await button('Settings').click();
    await page.getByRole('dialog', { name: 'Settings' }).waitFor();
    await check('settings');
    await button('Keyboard shortcuts').click();
    await page.getByRole('dialog', { name: 'Keyboard shortcuts' }).waitFor();
    await check('shortcuts');
    await page.keyboard.press('Escape');
    await button('Sweep').click();
    await page.getByRole('dialog', { name: 'Sweep' }).waitFor();
    await check('sweep');
    await button('Capture 2 variants').click();
    await page.locator('.variant-cell canvas').last().waitFor();
    await check('variants');
    for (const index of [0, 1]) await page.locator('.variant-cell').nth(index).click();
    await shows('style-ignores-theme');
    await check('pair');
    await page.getByRole('radio', { name: 'Wipe' }).click();
    await check('wipe');
    await tab('Problems').click();
    await button('Copy').waitFor();
    await check('problems');
    await button('fixed-shade').click();
    await shows('whatever its theme');
    await check('manual');
    await page.keyboard.press('Escape');
    await tab('Report').click();
    await page.locator('iframe').waitFor();
    await check('report');
    await tab('Live').click();
    await screens.last().click();
    await button('Copy').waitFor();
    await check('capture');
  });
});
