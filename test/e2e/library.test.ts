import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { saveDemoPicture } from '#test/support/demo-pictures';
import { scratchFolder } from '#test/support/folders';
import { describeWith } from '#test/support/needs';
import { dropFiles, expectText, HOST_NEEDS, HOSTS, openWindow } from '#test/support/window';

for (const host of HOSTS) {
  describeWith(HOST_NEEDS[host], `captures in the ${host} window`, () => {
    it('takes dropped and pasted files, pairs them by name, and names the one it cannot read', async () => {
      const folder = scratchFolder();
      await saveDemoPicture(join(folder, 'home-light.png'));
      await saveDemoPicture(join(folder, 'home_dark.PNG'), { theme: 'dark' }, 600);
      await saveDemoPicture(join(folder, 'image.png'), { scene: 'Saved' });
      writeFileSync(join(folder, 'broken.png'), 'not a picture');
      const { page, shows, captures, verdict, tab } = await openWindow(host);

      await dropFiles(page, folder, ['home-light.png', 'broken.png', 'home_dark.PNG']);
      await shows(/broken\.png: Not an image/);
      await expectText(verdict(), /Fails/);
      await dropFiles(page, folder, ['image.png'], 'paste');
      await expectText(captures.first(), /Pasted screenshot/);
      await expectText(verdict(), /Passes/);

      await tab('Compare').click();
      await shows('style-ignores-theme');
      await expectText(page.locator('.changes'), /Size800 × 1720600 × 1290/);
      await page.keyboard.press('ControlOrMeta+=');
      const widths = () =>
        page.locator('.picture').evaluateAll((all) => all.map((each) => Math.round(each.clientWidth / 4)));
      const [zoomed] = await widths();
      expect(await widths()).toEqual([zoomed, zoomed]);
      await page.getByRole('radio', { name: 'Difference' }).click();
      expect(await page.locator('.picture canvas').count()).toBe(2);
    });

    it('keeps names and notes through undo, an audit file and the reports', async () => {
      const folder = scratchFolder();
      const first = await openWindow(host);
      await first.watchDemo();
      await first.button('Capture').click();
      await first.captures.click();
      await first.page.getByRole('textbox', { name: 'Name' }).fill('=Главная <b>');
      await first.page.getByRole('textbox', { name: 'Note' }).fill('Seen on launch');
      await first.button('Delete this capture').click();
      await first.button('Undo').click();
      await expectText(first.captures, /=Главная <b>/);
      const audit = join(folder, 'work.edgewise');
      await first.save(audit, () => first.button('Save all as an audit file').click());
      await first.close();

      const { page, open, captures, tab, save, button } = await openWindow(host);
      await open(audit);
      await expectText(captures, /=Главная <b>/);
      await expect
        .poll(() => page.getByRole('textbox', { name: 'Note' }).inputValue())
        .toBe('Seen on launch');
      await tab('Report').click();
      await page.locator('iframe').waitFor();
      expect(await page.locator('iframe').getAttribute('srcdoc')).toContain('Seen on launch');
      for (const [name, start] of Object.entries({ HTML: '<!doctype html', PDF: '%pdf-', JSON: '{' })) {
        const path = join(folder, `report.${name.toLowerCase()}`);
        await save(path, () => button(new RegExp(`^${name}`)).click());
        expect(readFileSync(path, 'latin1').slice(0, start.length).toLowerCase()).toBe(start);
      }
    });
  });
}

describeWith(HOST_NEEDS.browser, 'a file whose bands were guessed', () => {
  it('can be corrected by moving an edge or picking a model', async () => {
    const picture = await saveDemoPicture(join(scratchFolder(), 'shot.png'), { scene: 'Saved' });
    const { page, open, verdict, button, shows } = await openWindow('browser');
    await open(picture);
    await expectText(verdict(), /Passes/);

    const edge = page.getByRole('slider', { name: /Status bar band/ });
    await edge.hover();
    await page.mouse.down();
    await page.mouse.move(600, 0);
    await page.mouse.up();
    await expectText(verdict(), /Not showing/);
    await page.keyboard.press('ControlOrMeta+z');
    await shows('Undid correcting the bands of "shot.png"');
    await expectText(verdict(), /Passes/);
    await edge.press('ArrowDown');
    await button('Reset bands').click();
    await expectText(verdict(), /Passes/);
    await page
      .getByRole('combobox', { name: 'Device model' })
      .selectOption({ label: 'iPhone 14 Pro, 15, 15 Pro, 16' });
    await page.getByRole('region', { name: 'Home indicator' }).waitFor();
  });
});

describeWith(HOST_NEEDS.browser, 'a library of 500 captures', () => {
  it('draws only the rows in sight, and reaches the last by keyboard', async () => {
    const home = scratchFolder();
    const { Library } = await import('#main/engine/library/library');
    const { importImage } = await import('#main/engine/library/importer');
    const library = new Library(home, () => 3);
    const input = await saveDemoPicture(join(home, 'small.png'), {}, 160);
    for (let count = 1; count <= 500; count++) await importImage(library, { name: `screen ${count}`, input });

    const { page, captures, shows } = await openWindow('browser', { home });
    await shows('Captures · 500');
    expect(await captures.count()).toBeLessThan(30);
    await page.getByRole('listbox', { name: 'Captures' }).press('End');
    await expect.poll(() => page.getByRole('textbox', { name: 'Name' }).inputValue()).toBe('screen 1');
    expect(await captures.count()).toBeLessThan(30);
  });
});
