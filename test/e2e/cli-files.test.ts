import { once } from 'node:events';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { saveDemoPicture } from '#test/support/demo-pictures';
import { scratchFolder } from '#test/support/folders';
import { startCli, WITHOUT_ADB } from '#test/support/programs';

function workplace() {
  const cwd = scratchFolder();
  const run = (...args: string[]) =>
    startCli(args, { ...WITHOUT_ADB, EDGEWISE_HOME: join(cwd, '.home') }, { cwd }).done;
  return {
    run,
    at: (name: string) => join(cwd, name),
    picture: (name: string, look = {}) => saveDemoPicture(join(cwd, name), look),
    async json(...args: string[]) {
      const { code, stdout, stderr } = await run(...args, '--format', 'json');
      return { code, stderr, report: JSON.parse(stdout) };
    },
  };
}
const GOOD = { scene: 'Saved' };
const names = ({ captures }) => captures.map(({ name }) => name.replaceAll('\\', '/'));
const rules = ({ findings }) => findings.map(({ rule }) => rule);

describe('check', () => {
  it('exits 0 on a pass, 1 on an error finding and by the threshold given', async () => {
    const { run, json, picture } = workplace();
    await Promise.all([picture('good.png', GOOD), picture('bad.png')]);
    expect((await run('check', 'good.png')).code).toBe(0);
    expect((await run('check', 'good.png', '--min-contrast', '7')).code).toBe(1);
    const { code, report } = await json('check', 'bad.png');
    expect(code).toBe(1);
    expect(report).toMatchObject({
      schemaVersion: 1,
      errors: [],
      captures: [
        {
          name: 'bad.png',
          platform: 'android',
          width: 800,
          height: 1720,
          theme: null,
          insets: { source: 'image' },
          statusBar: {
            state: 'measured',
            verdict: 'fail',
            icons: 'light',
            recommendation: { icons: 'dark', scrim: null },
          },
          navigationBar: { mode: 'buttons', verdict: 'pass' },
          findings: [{ rule: 'low-contrast', severity: 'error' }],
        },
      ],
    });
  });

  it('searches folders, and exits 2 for what it cannot read while reporting the rest', async () => {
    const { json, picture, at } = workplace();
    await picture('shots/deep/é 1.JPG', GOOD);
    writeFileSync(at('shots/notes.txt'), 'not a picture');
    writeFileSync(at('shots/cut.png'), '');
    mkdirSync(at('empty'));
    const { code, report, stderr } = await json('check', 'shots', 'empty', 'missing.png');
    expect([code, names(report)]).toEqual([2, ['shots/deep/é 1.JPG']]);
    expect(report.errors.map(({ name }) => name)).toEqual(['empty', 'missing.png', join('shots', 'cut.png')]);
    expect(stderr).toMatch(/cut\.png: The file is empty/);
  });

  it.each([
    [['check', 'a.png', '--min-contrast', 'lots'], /number from 1 to 21/],
    [['check', 'a.png', '--shard', '3/2'], /such as 2\/4/],
    [['check', 'a.png', '--out', 'report.docx'], /Add --format/],
    [['check', 'a.png', '--baseline', 'none.json'], /baseline none\.json cannot be used/],
    [['check', '--device', 'nope'], /No device "nope"/],
    [['check'], /No device is connected/],
    [['sweep', '--device', 'demo', '--cutouts', 'waterfall'], /Choose from none, hole, tall/],
    [['chek'], /Did you mean check/],
  ])('refuses %j with exit code 2 and the next step', async (args, message) => {
    const { code, stderr } = await workplace().run(...args);
    expect(code).toBe(2);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/\n\s+at /);
  });

  it("takes the format from the file's ending, and still prints results if the file cannot be written", async () => {
    const { run, picture, at } = workplace();
    await picture('bad.png');
    expect(await run('check', 'bad.png', '--out', 'new/Report.XML')).toMatchObject({ code: 1, stdout: '' });
    expect(readFileSync(at('new/Report.XML'), 'utf8')).toContain('<testsuite');
    const refused = await run('check', 'bad.png', '--out', 'bad.png/report.md');
    expect(refused).toMatchObject({
      code: 2,
      stdout: expect.stringContaining('low-contrast'),
      stderr: expect.stringContaining('Could not write'),
    });
  });

  it('writes every --out, each in its own format, even past one that fails', async () => {
    const { run, picture, at } = workplace();
    await picture('good.png', GOOD);
    const outs = ['a.json', 'good.png/b.md', 'c.xml', 'd'].flatMap((name) => ['--out', name]);
    expect((await run('check', 'good.png', ...outs, '--format', 'csv')).code).toBe(2);
    const starts = ['a.json', 'c.xml', 'd'].map((name) => readFileSync(at(name), 'utf8').trim().slice(0, 4));
    expect(starts).toEqual(['{\n  ', '<?xm', 'kind']);
  });

  it("checks a folder's screenshots without ffmpeg, and says that it passed over a video", async () => {
    const folder = scratchFolder();
    await saveDemoPicture(join(folder, 'saved.png'), { scene: 'Saved' });
    writeFileSync(join(folder, 'run.mp4'), 'a video');
    const { code, stderr } = await startCli(['check', folder], { PATH: '', EDGEWISE_HOME: scratchFolder() })
      .done;
    expect([code, stderr]).toEqual([0, expect.stringContaining('Passed over the videos')]);
  });

  it('expands a pattern itself, as no Windows shell does', async () => {
    const { json, picture } = workplace();
    await Promise.all(
      ['app (1)/a.png', 'app (1)/deep/b.png', 'app (1)/c.jpg', '[x].png'].map((name) =>
        picture(name, GOOD, 200),
      ),
    );
    const { report } = await json('check', 'app (1)/**/*.png', '[x].png', 'none/*.png');
    expect(names(report)).toEqual(['app (1)/a.png', 'app (1)/deep/b.png', '[x].png']);
    expect(report.errors).toMatchObject([{ name: 'none/*.png' }]);
  });

  it('gives the fix as code for a framework', async () => {
    const { stdout } = await workplace().run('check', '--device', 'demo', '--framework', 'react-native');
    expect(stdout).toContain('dark-content');
  });
});

it('has a doctor who goes on past a wrong adb variable', async () => {
  expect(await workplace().run('doctor')).toMatchObject({
    code: 2,
    stdout: expect.stringMatching(/fix +adb: ADB_SERVER_SOCKET.*\n.*(Xcode|Devices)/),
  });
});

describe('in CI', () => {
  it('fails against a baseline only for a new or worse finding, however Windows saved it', async () => {
    const { run, picture, at } = workplace();
    await picture('shots/a.png', { style: { statusScrim: { color: '#000000', alpha: 0.2 } } });
    await run('check', 'shots', '--out', 'base.json');
    const text = readFileSync(at('base.json'), 'utf8')
      .replaceAll('\n', '\r\n')
      .replaceAll('shots/', '.\\\\shots\\\\');
    const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
    for (const bytes of [`\ufeff${text}`, utf16, Buffer.from(utf16).swap16(), utf16.subarray(2)]) {
      writeFileSync(at('base.json'), bytes);
      expect((await run('check', 'shots', '--baseline', 'base.json')).code).toBe(0);
    }

    copyFileSync(await picture('shots/a.png'), at('shots/b.png'));
    const { code, stdout } = await run('check', 'shots', '--baseline', 'base.json', '--format', 'json');
    const marks = JSON.parse(stdout).captures.map(
      ({ findings }) => findings.find(({ rule }) => rule === 'low-contrast').baseline,
    );
    expect([code, marks]).toEqual([1, ['worse', 'new']]);
  });

  it('reads a report that the first release wrote, as a baseline and as a shard', async () => {
    const { json } = workplace();
    const old = fileURLToPath(new URL('../main/cli/fixtures/report-1.json', import.meta.url));
    const plan = ['--device', 'demo', '--themes', 'light,dark', '--rotations', '0,90'];
    expect((await json('sweep', ...plan, '--baseline', old)).code).toBe(0);
    const { code, report } = await json('merge', old);
    expect([code, report.captures[0].checked]).toEqual([1, { bars: true, layout: false }]);
  });

  it('merges shards into the report that one run gives', async () => {
    const { run, json, picture, at } = workplace();
    await Promise.all([picture('s/1.png'), picture('s/2.png', GOOD), picture('s/3.png', GOOD)]);
    const shards = [1, 2, 3, 4].map((index) => `${index}.json`);
    for (const [index, out] of shards.entries())
      await run('check', 's', '--shard', `${index + 1}/4`, '--out', out);
    expect(await json('merge', ...shards)).toEqual(await json('check', 's'));

    writeFileSync(at('4.json'), '{"schemaVersion": 2}');
    const { code, report } = await json('merge', ...shards);
    expect([code, report.captures.length, report.errors[0].message]).toEqual([
      2,
      3,
      expect.stringMatching(/newer Edgewise/),
    ]);
  });
});

describe('compare', () => {
  it('pairs two folders by name, and says what has no counterpart', async () => {
    const { json, picture } = workplace();
    await Promise.all([
      picture('light/home.png'),
      picture('dark/Home_dark.PNG', { theme: 'dark' }),
      picture('light/saved.png', GOOD),
      picture('dark/saved.webp', { ...GOOD, theme: 'dark' }),
      picture('dark/extra.png', { theme: 'dark' }),
    ]);
    const { code, report, stderr } = await json('compare', 'light', 'dark');
    expect([code, report.captures.length, report.comparisons.map(rules)]).toEqual([
      1,
      5,
      [['style-ignores-theme'], []],
    ]);
    expect(stderr).toMatch(/extra\.png has no counterpart/);
  });

  it('finds a style lost in rotation between two files', async () => {
    const { json, picture } = workplace();
    await Promise.all([
      picture('a.png', { style: { statusIcons: 'dark' } }),
      picture('b.png', { rotation: '90' }),
    ]);
    expect((await json('compare', 'a.png', 'b.png')).report.comparisons.map(rules)).toEqual([['style-lost']]);
  });
});

describe('the demo phone', () => {
  it('is swept through every combination', async () => {
    const { report, code } = await workplace().json(
      'sweep',
      '--device',
      'demo',
      '--themes',
      'light,dark',
      '--rotations',
      '0,90',
    );
    expect([code, names(report)]).toEqual([
      1,
      ['light · 0°', 'dark · 0°', 'light · 90°', 'dark · 90°'].map((end) => `Demo phone · ${end}`),
    ]);
    expect(report.comparisons.flatMap(rules)).toEqual(['style-ignores-theme', 'style-ignores-theme']);
  });

  it.skipIf(process.platform === 'win32')(
    'keeps an earlier report at Ctrl-C, and writes a partial one beside it',
    async () => {
      const cwd = scratchFolder();
      writeFileSync(join(cwd, 'report.json'), 'whole');
      const args = ['sweep', '--device', 'demo', '--rotations', '0,90,270', '--themes', 'light,dark'];
      const variables = { ...WITHOUT_ADB, EDGEWISE_HOME: join(cwd, '.home') };
      const { child, done } = startCli([...args, '--out', 'report.json', '--out', 'new.md'], variables, {
        cwd,
      });
      await once(child.stderr, 'data');
      child.kill('SIGINT');
      expect((await done).code).toBe(2);
      const read = (name: string) => readFileSync(join(cwd, name), 'utf8');
      expect([read('report.json'), JSON.parse(read('report.partial.json')).partial]).toEqual(['whole', true]);
      expect(read('new.md')).toContain('Partial report');
    },
  );

  it('repaints for a pushed style, and says why another did not show', async () => {
    const { json } = workplace();
    const fixed = await json('push', '--device', 'demo', '--status-icons', 'dark');
    expect(fixed.report.captures.map(({ statusBar }) => statusBar.verdict)).toEqual(['fail', 'pass']);
    expect(fixed.report.captures.map(({ pushedStyle }) => pushedStyle)).toEqual([
      undefined,
      { statusIcons: 'dark' },
    ]);
    expect(fixed.report.captures[1]).toMatchObject({ findings: [], verdict: 'pushed' });
    const ignored = await json('push', '--device', 'demo', '--status-color', '102030');
    expect(ignored.report.captures[1].findings[0]).toMatchObject({
      rule: 'style-not-applied',
      message: expect.stringMatching(/Android 15 ignores/),
    });
  });
});
