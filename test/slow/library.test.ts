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
      const { page, shows, screens, verdict, tab } = await openWindow(host);

      await dropFiles(page, folder, ['home-light.png', 'broken.png', 'home_dark.PNG']);
      await shows(/broken\.png: Not an image/);
      await shows('fixed-shade');
      await tab('Live').click();
      await dropFiles(page, folder, ['image.png'], 'paste');
      await expectText(screens.last(), /Pasted screenshot/);
      await expectText(verdict(), /Passes/);

      await tab('Compare').click();
      for (const index of [0, 1]) await page.locator('.variant-cell').nth(index).click();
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
      await first.screens.getByText('Find a trail').click();
      await first.page.getByRole('textbox', { name: 'Name' }).fill('=Главная <b>');
      await first.page.getByRole('textbox', { name: 'Note' }).fill('Seen on launch');
      await first.button('Delete this capture').click();
      await first.button('Undo').click();
      await first.screens.waitFor();
      const audit = join(folder, 'work.edgewise');
      await first.save(audit, () => first.button('Save the project as an audit file').click());
      await first.close();

      const { page, open, tab, save, button } = await openWindow(host);
      await open(audit);
      await expect.poll(() => page.getByRole('textbox', { name: 'Name' }).inputValue()).toBe('=Главная <b>');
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
    const { importPicture } = await import('#main/engine/library/import-picture');
    const library = new Library(home, () => 3);
    const input = await saveDemoPicture(join(home, 'small.png'), {}, 160);
    const project = { id: 'many', name: 'Many' };
    for (let count = 1; count <= 500; count++)
      await importPicture(library, { name: `screen ${count}`, input, project });

    const { page, screens } = await openWindow('browser', { home });
    await page.getByPlaceholder('Search 500 screens').waitFor();
    await page.getByRole('listbox', { name: 'Screens' }).press('End');
    await expect.poll(() => page.getByRole('textbox', { name: 'Name' }).inputValue()).toBe('screen 500');
    expect(await screens.count()).toBeLessThan(40);
    await page.getByRole('searchbox').fill('SCREEN 499');
    await expect.poll(() => screens.allTextContents()).toEqual(['screen 499']);
  });
});
