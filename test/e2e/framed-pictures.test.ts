import { join } from 'node:path';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { DARK, grey, LIGHT, Phone } from '#test/support/drawn-phone';
import { scratchFolder } from '#test/support/folders';
import { describeWith } from '#test/support/needs';
import { expectTidy, dropFiles, expectText, HOST_NEEDS, onScreen, openWindow } from '#test/support/window';

const screenOn = (level: number) =>
  new Phone(grey(level))
    .time(LIGHT)
    .icons(LIGHT)
    .handle(level > 128 ? DARK : LIGHT);
const canvas = (widthDp: number) => new Phone([170, 225, 200], { widthDp, heightDp: 1000 });

async function openWith({ pixels: { data, width, height } }: Phone) {
  const folder = scratchFolder();
  await sharp(data, { raw: { width, height, channels: 4 } }).toFile(join(folder, 'store.png'));
  const window = await openWindow('electron');
  await dropFiles(window.page, folder, ['store.png']);
  const outline = window.page.locator('[data-layer=screen] rect').first();
  return {
    ...window,
    outline,
    corner: (name: string) => window.button(new RegExp(`^Screen's ${name} corner`)),
  };
}

describeWith(HOST_NEEDS.electron, 'a framed picture in the window', () => {
  it('shows the screen that was found, with its bands inside it, and takes the arrow keys', async () => {
    const { page, verdict, outline, corner } = await openWith(canvas(560).frame(screenOn(220), 80, 100));
    await expectText(verdict(), /Fails/);
    expect(await outline.getAttribute('x')).toBe('160');
    const [left, top] = await onScreen(page, 80 / 560, 100 / 1000);
    const band = (await page.locator('.overlay [data-layer=statusBars] rect').first().boundingBox())!;
    expect(Math.hypot(band.x - left, band.y - top)).toBeLessThan(2);
    await expectTidy(page, 'framed-picture');

    await corner('top left').press('ArrowRight');
    await expect.poll(() => outline.getAttribute('x')).toBe('164');
    await corner('top left').press('Shift+ArrowLeft');
    await expect.poll(() => outline.getAttribute('x')).toBe('163');
    expect(await outline.getAttribute('width')).toBe('797');
  });

  it('cannot tell of two phones until the rectangle is dragged around one', async () => {
    const two = canvas(1000).frame(screenOn(40), 50, 80).frame(screenOn(220), 550, 80);
    const { page, verdict, shows, corner } = await openWith(two);
    await expectText(verdict(), /Cannot tell/);
    await shows(/several screens/);

    await corner('top left').hover();
    await page.mouse.down();
    await page.mouse.move(...(await onScreen(page, 0.552, 0.081)), { steps: 3 });
    await page.mouse.up();
    await page.locator('.screen-shade').waitFor({ state: 'detached' });
    await corner('bottom right').hover();
    await page.mouse.down();
    await page.mouse.move(...(await onScreen(page, 0.949, 0.919)), { steps: 3 });
    await page.mouse.up();
    await expectText(verdict(), /Fails/);
    await expectText(verdict('Navigation bar'), /Passes/);
  });
});
