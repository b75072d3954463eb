import { expect, it } from 'vitest';
import { ANDROID, filesIn, FLUTTER, writeProject } from '#test/companion/install/projects';
import { scratchFolder } from '#test/support/folders';
import { describeWith } from '#test/support/needs';
import { startCli } from '#test/support/programs';
import { ADB_NEEDS, expectTidy, HOST_NEEDS, openWindow } from '#test/support/window';
import { withPhone } from '#test/support/with-phone';

const companion = (cwd: string, ...args: string[]) =>
  startCli(['companion', ...args], { EDGEWISE_HOME: scratchFolder() }, { cwd }).done;

it('shows, adds, guards and removes a companion', async () => {
  const root = writeProject(ANDROID);
  const dry = await companion(root, 'add', '--dry-run');
  expect(dry.stdout).toMatch(/Would write \d+ files.*Would edit settings.*\+ include.*debugImplementation/s);
  expect(filesIn(root)).toEqual(ANDROID);

  expect(await companion(root, 'add', 'android')).toMatchObject({ code: 0, stderr: '' });
  const added = filesIn(root);
  expect((await companion(root, 'add')).stdout).toContain('is up to date');

  const mine = { 'edgewise-companion/build.gradle.kts': '// Mine' };
  writeProject(mine, root);
  for (const action of ['add', 'remove']) {
    const refused = await companion(root, action);
    expect(refused).toMatchObject({ code: 2, stderr: expect.stringMatching(/build\.gradle\.kts.*--force/s) });
  }
  expect(filesIn(root)).toEqual({ ...added, ...mine });
  expect((await companion(root, 'add', '--force')).stdout).toContain('Discarded the changes');
  expect(filesIn(root)).toEqual(added);

  expect((await companion(root, 'remove')).code).toBe(0);
  expect(filesIn(root)).toEqual(ANDROID);
});

it('writes nothing into a folder that is no project', async () => {
  const root = scratchFolder();
  expect(await companion(root, 'add', 'flutter')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('holds no Flutter project'),
  });
  expect((await companion(root, 'add', 'cordova')).code).toBe(2);
  expect(filesIn(root)).toEqual({});
});

describeWith({ ...HOST_NEEDS.electron, ...ADB_NEEDS }, 'Add companion…', () => {
  it('shows the changes first, and makes only those', async () => {
    const { variables } = await withPhone({ lacks: ['screenrecord'] });
    const { page, button, tab, choose, shows } = await openWindow('electron', { variables });
    const root = writeProject(FLUTTER);
    await tab('Push a style').click();
    await choose(scratchFolder());
    await button('Add companion…').click();
    await shows(/holds no Android, React Native, Flutter or iOS project/);

    await choose(root);
    await button('Add companion…').click();
    await shows(/\+\s+runApp\(withEdgewise\(const MyApp\(\)\)\);/);
    await expectTidy(page, 'add-companion');
    const meanwhile = { 'edgewise-companion/pubspec.yaml': '# Mine' };
    writeProject(meanwhile, root);
    await button('Add').click();
    await shows(/The project has changed/);
    expect(filesIn(root)).toEqual({ ...FLUTTER, ...meanwhile });
    await button('Cancel').click();

    await button('Add companion…').click();
    await button('Discard them and add').click();
    await shows(/Run flutter pub get/);
    expect(filesIn(root)['edgewise-companion/pubspec.yaml']).toContain('name: edgewise');
    expect(filesIn(root)['lib/main.dart']).toContain('withEdgewise');
  });
});
