import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { saveDemoPicture } from '#test/support/demo-pictures';
import { scratchFolder } from '#test/support/folders';
import { describeWith, findTool } from '#test/support/needs';
import { CLI } from '#test/support/programs';
import { expectText, expectTidy, HOST_NEEDS, openWindow } from '#test/support/window';

describeWith({ ...HOST_NEEDS.electron, poppler: findTool('pdftotext') }, 'an audit', () => {
  it('goes through the demo app in both themes, from first launch to a PDF', async () => {
    const { page, button, tab, shows, screens, problem, save, home, watchDemo } =
      await openWindow('electron');
    await watchDemo();
    const titles = {
      Trails: 'Find a trail',
      'Filter sheet': 'Filter',
      Saved: 'Saved',
      Booking: 'Whitecap Hut',
    };
    for (const [scene, title] of Object.entries(titles)) {
      await tab('Live').click();
      await page.getByRole('combobox', { name: 'Demo screen' }).selectOption(scene);
      if (scene === 'Filter sheet') {
        await button('own-window').waitFor();
        await expectTidy(page, 'audit, a cause named live');
      }
      await button('Sweep').click();
      if (scene === 'Trails') {
        for (const name of ['Gestures', '3 buttons', '0°', '90°'])
          await page.getByRole('dialog').getByRole('checkbox', { name, exact: true }).check();
      }
      await button(/^Capture \d variants/).click();
      await page.getByRole('heading', { name: title }).waitFor();
      if (scene === 'Trails') await expectTidy(page, 'audit, eight variants');
    }
    expect(await screens.count()).toBe(4);

    await tab('Problems').click();
    await shows('3 problems on 3 of 4 screens');
    await expectText(problem(/Status icons/).filter({ hasText: 'Find a trail' }), /4 of 8 variants/);
    await button('Copy').waitFor();
    await expectTidy(page, 'audit, problems');
    await button('Check again').click();
    await shows('The problem is still open');

    await screens.filter({ hasText: 'Whitecap Hut' }).click();
    await button('Accept…').click();
    await page.keyboard.type('Redesigned next month');
    await page.keyboard.press('Enter');
    await shows('No open problem on Whitecap Hut');
    await screens.filter({ hasText: 'Saved' }).click({ button: 'right' });
    await expectTidy(page, 'audit, menu');
    await page.getByRole('menuitem', { name: 'Rename…' }).click();
    await page.getByRole('dialog').getByRole('textbox').fill('Bookmarks');
    await page.keyboard.press('Enter');
    await screens.filter({ hasText: 'Bookmarks' }).waitFor();

    await tab('Report').click();
    await page.getByRole('textbox', { name: 'Title' }).fill('Fernway before release');
    await page.keyboard.press('Enter');
    await expect
      .poll(() => page.locator('iframe').getAttribute('srcdoc'))
      .toContain('Fernway before release');
    await expectTidy(page, 'audit, report');
    const pdf = join(home, 'audit.pdf');
    await save(pdf, () => button(/^PDF/).click());
    await button('Show in Folder').waitFor();
    const text = execFileSync('pdftotext', [pdf, '-'], { encoding: 'utf8' });
    for (const words of [
      'Fernway before release',
      '2 new problems',
      'shade is fixed',
      'Redesigned next month',
      'Bookmarks',
    ])
      expect(text).toContain(words);
  });

  it('follows a folder: marks what is fixed, merges and splits, and hands CI a baseline', async () => {
    const folder = join(scratchFolder(), 'shots');
    mkdirSync(folder);
    await saveDemoPicture(join(folder, 'home.png'));
    await saveDemoPicture(join(folder, 'home_dark.png'), { theme: 'dark' });
    await saveDemoPicture(join(folder, 'sheet.png'), { scene: 'Filter sheet' });
    await saveDemoPicture(join(folder, 'saved.png'), { scene: 'Saved' });
    const { page, open, button, shows, screens, region, tab, save, home } = await openWindow('electron');
    await open(folder);
    await shows('2 problems on 2 of 3 screens');

    await saveDemoPicture(join(folder, 'home.png'), { style: { statusIcons: 'dark' } });
    await button('Check again').click();
    await expectText(region('Fixed'), /Status icons are hard to read.*home/);
    await shows('1 problem on 1 of 3 screens');

    await screens.filter({ hasText: 'home' }).click();
    await screens.filter({ hasText: 'saved' }).click({ modifiers: ['ControlOrMeta'] });
    await screens.filter({ hasText: 'saved' }).click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Merge into "home"' }).click();
    await expect.poll(() => screens.count()).toBe(2);
    await page.keyboard.press('ControlOrMeta+z');
    await expect.poll(() => screens.count()).toBe(3);

    await screens.filter({ hasText: 'sheet' }).click();
    await button('Accept…').click();
    await page.keyboard.type('A library draws it');
    await page.keyboard.press('Enter');
    await tab('Compare').click();
    for (const name of ['sheet', 'saved']) {
      await screens.filter({ hasText: name }).click();
      await page.locator(`.variant-cell[title$="${name}.png"]`).click();
    }
    await expect.poll(() => page.getByRole('checkbox', { name: /in the report/ }).isChecked()).toBe(true);
    await tab('Report').click();
    await expect.poll(() => page.locator('iframe').getAttribute('srcdoc')).toContain('Side by side');
    const baseline = join(home, 'baseline.json');
    await save(baseline, () => button(/^Baseline/).click());
    expect(readFileSync(baseline, 'utf8')).toContain('A library draws it');
    const output = execFileSync(process.execPath, [CLI, 'check', folder, '--baseline', baseline], {
      encoding: 'utf8',
    });
    expect(output).toContain('A library draws it');

    await tab('Live').click();
    await screens.filter({ hasText: 'home' }).click();
    await screens.filter({ hasText: /^dark/ }).click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Split off as a screen' }).click();
    await screens.filter({ hasText: 'home_dark' }).waitFor();
  });
});
