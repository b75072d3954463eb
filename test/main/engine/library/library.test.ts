import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { auditProject } from '#app/audit/project';
import { NO_NOTES } from '#app/model/project';
import { Library } from '#main/engine/library/library';
import { demoFrame } from '#test/support/demo-pictures';
import { scratchFolder } from '#test/support/folders';

const shot = { ...(await demoFrame({ scene: 'Saved' })), viewTree: null };

const savedIn = (library: Library) => library.projects.flatMap(({ id }) => library.savedIn(id));

async function reopen(home: string, minContrast = 3) {
  const library = new Library(home, () => minContrast);
  return { library, problem: await library.loaded };
}

it('has each change on disk at once, with lossless pixels, and can undo a deletion after a restart', async () => {
  const home = scratchFolder();
  const { library } = await reopen(home);
  const [kept, deleted] = await Promise.all([library.add('home', shot), library.add('home', shot)]);
  expect([...library.namesIn(library.projects[0].id)].sort()).toEqual(['home', 'home (2)']);
  await library.edit(kept, { name: 'Kept', annotation: 'A note' });
  await expect(library.edit(deleted, { name: 'Kept' })).rejects.toThrow(/Another capture is called/);
  await library.delete([deleted]);

  const { library: later } = await reopen(home);
  expect(savedIn(later)).toEqual(savedIn(library));
  expect(Buffer.compare((await later.readPixels(kept)).data, shot.pixels.data)).toBe(0);
  await later.undelete([deleted]);
  expect(savedIn(later)).toHaveLength(2);
});

it('measures again against a new threshold', async () => {
  const home = scratchFolder();
  const id = await (await reopen(home)).library.add('home', shot);
  const { library } = await reopen(home, 7);
  expect(library.outdatedIds).toEqual([id]);
  await library.edit(id, {});
  expect([library.outdatedIds, library.capture(id).statusBar.verdict]).toEqual([[], 'fail']);
});

it("files the first release's sweep under its app, as one screen", async () => {
  const home = scratchFolder();
  cpSync(new URL('../../store/fixtures/sweep-1', import.meta.url), join(home, 'captures'), {
    recursive: true,
  });
  const { library, problem } = await reopen(home);
  expect([problem, library.projects]).toEqual([
    null,
    [{ id: 'app:com.example.fernway', name: 'fernway', captures: 2 }],
  ]);
  expect(auditProject(savedIn(library), NO_NOTES)).toMatchObject({
    screens: [{ name: 'Whitecap Hut' }],
    problems: [{ rule: 'control-under-bar', captures: { length: 2 } }],
  });
});

it("opens another release's version-1 capture, and leaves a damaged one where it is", async () => {
  const home = scratchFolder();
  cpSync(new URL('../../store/fixtures/captures-1', import.meta.url), join(home, 'captures'), {
    recursive: true,
  });
  const damaged = join(home, 'captures', 'damaged.json');
  writeFileSync(damaged, '{');
  const { library, problem } = await reopen(home);
  expect(savedIn(library)).toMatchObject([
    { capture: { name: 'home-light.png', statusBar: { verdict: 'fail' } } },
  ]);
  expect([problem, readFileSync(damaged, 'utf8')]).toEqual([
    expect.stringMatching(/^1 of your saved captures/),
    '{',
  ]);
});
