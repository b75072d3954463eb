import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from '#test/support/folders';
import { describeWith } from '#test/support/needs';
import { startCli, WITHOUT_ADB } from '#test/support/programs';
import {
  animationOf,
  ffmpeg,
  NEEDS_FFMPEG,
  storyOfOneFailure,
  writeTurnedVideo,
  writeVideo,
} from '#test/support/recordings';
import { expectTidy, dropFiles, expectText, HOST_NEEDS, HOSTS, openWindow } from '#test/support/window';

const STORY = storyOfOneFailure();
const VP9 = ['-deadline', 'realtime', '-crf', '10', '-b:v', '0'];

async function folderWithGif(): Promise<string> {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'story.gif'), await animationOf(STORY, 'gif'));
  return folder;
}

const check = (args: string[], cwd: string, variables = {}) =>
  startCli(['check', ...args], { ...WITHOUT_ADB, EDGEWISE_HOME: scratchFolder(), ...variables }, { cwd })
    .done;

it('checks an animation without ffmpeg, and puts its timeline in every report', async () => {
  const folder = await folderWithGif();
  const outs = ['json', 'html', 'md', 'txt', 'pdf'].flatMap((ending) => ['--out', `report.${ending}`]);
  expect((await check(['story.gif', ...outs], folder, { PATH: folder })).code).toBe(1);
  const read = (ending: string) => readFileSync(join(folder, `report.${ending}`), 'utf8');
  expect(JSON.parse(read('json')).captures[0].recording.failing).toMatchObject([
    { from: 1, to: 2, bar: 'statusBar' },
  ]);
  for (const ending of ['html', 'md', 'txt'])
    expect(read(ending)).toContain('Status bar fails during 1.0–2.0 s');
  expect(read('html')).toMatch(
    /class="card recording"><div class="thumbnail"><img src="data:.*<path class="statusBar" d="M0 /s,
  );
  expect(read('pdf')).toContain('(Recordings)');
});

describeWith(NEEDS_FFMPEG, 'a folder of videos', () => {
  it('is reported, but for the one that is cut short', async () => {
    const [folder, making] = [scratchFolder(), scratchFolder()];
    const bytes = readFileSync(await writeVideo(join(making, 'story.mp4'), STORY, '-preset', 'ultrafast'));
    writeFileSync(join(folder, 'story.mp4'), bytes);
    writeFileSync(join(folder, 'cut.mp4'), bytes.subarray(0, 2000));
    const { code, stdout } = await check(['.', '--format', 'json'], folder);
    const { captures, errors } = JSON.parse(stdout);
    expect(code).toBe(2);
    expect(captures).toMatchObject([
      { recording: { failing: [{ from: 1, to: 2 }] }, statusBar: { verdict: 'fail' } },
    ]);
    expect(errors).toMatchObject([{ message: expect.stringMatching(/MP4 file is truncated/) }]);
  });
});

for (const host of HOSTS) {
  describeWith({ ...HOST_NEEDS[host], ...NEEDS_FFMPEG }, `a recording in the ${host} window`, () => {
    it('opens upright without ffmpeg, and is scrubbed through, also after a restart', async () => {
      const path = await writeTurnedVideo(
        join(scratchFolder(), 'story.mp4'),
        STORY,
        '-c:v',
        'libvpx-vp9',
        ...VP9,
      );
      const first = await openWindow(host);
      await first.open(path);
      await first.button('Status fails 1.0–2.0 s').waitFor();
      await expectText(first.region('Recording'), /Status ≈ 1\.[45]/);
      await first.shows('480 × 1008');
      await expectTidy(first.page, `recording-${host}`);
      await first.close();

      const { page, verdict, button } = await openWindow(host, { home: first.home });
      await page.getByText('story', { exact: true }).first().click();
      await page.getByRole('slider', { name: 'Time' }).press('Home');
      await expectText(verdict(), /Passes/);
      await button('Worst frame').click();
      await expectText(verdict(), /Fails/);
    });
  });
}

describeWith({ ...HOST_NEEDS.electron, ...NEEDS_FFMPEG }, 'a dropped recording', () => {
  it('keeps its timeline in an audit file', async () => {
    const folder = await folderWithGif();
    const { page, button, save } = await openWindow('electron');
    await dropFiles(page, folder, ['story.gif']);
    await button('Status fails 1.0–2.0 s').waitFor();
    await save(join(folder, 'a.edgewise'), () => page.keyboard.press('ControlOrMeta+s'));
    const { stdout } = await check(['a.edgewise', '--format', 'json'], folder);
    expect(JSON.parse(stdout).captures).toMatchObject([{ recording: { failing: [{ from: 1, to: 2 }] } }]);
  });

  it('may be an animation, and can be read again', async () => {
    const { page, button, verdict, shows } = await openWindow('electron');
    await dropFiles(page, await folderWithGif(), ['story.gif']);
    await button('Status fails 1.0–2.0 s').waitFor();
    await page.getByRole('slider', { name: 'Time' }).press('End');
    await expectText(verdict(), /Passes/);
    await button(/^Read the recording again/).click();
    await expectText(verdict(), /Fails/);
    await page.keyboard.press('ControlOrMeta+z');
    await shows(/reading the recording again/);
  });

  it('can be cancelled, or refused, and leaves nothing behind', async () => {
    const folder = scratchFolder();
    const clip = await writeVideo(join(folder, 'story.webm'), STORY, '-r', '25', ...VP9);
    ffmpeg('-stream_loop', '140', '-i', clip, '-c', 'copy', join(folder, 'long.webm'));
    ffmpeg('-stream_loop', '160', '-i', clip, '-c', 'copy', join(folder, 'longer.webm'));
    const { page, button, shows, home } = await openWindow('electron');
    await dropFiles(page, folder, ['long.webm']);
    await shows('Reading long.webm');
    await button('Cancel').click();
    await button('Cancel').waitFor({ state: 'detached' });
    await dropFiles(page, folder, ['longer.webm']);
    await shows(/longer\.webm: The recording is too long/);
    expect(readdirSync(join(home, 'recordings'))).toEqual([]);
  });
});
