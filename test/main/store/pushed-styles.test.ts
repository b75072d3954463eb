import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { PushedStyleNote, pushedStylesOn } from '#main/store/pushed-styles';
import { scratchFolder } from '#test/support/folders';

const PHONE = { id: 'serial', kind: 'phone' };

async function heldBy(pid: number): Promise<string> {
  const home = scratchFolder();
  await new PushedStyleNote(home, { deviceId: PHONE.id, appId: null }).write({ statusIcons: 'dark' });
  const path = join(home, 'pushed', readdirSync(join(home, 'pushed'))[0]);
  writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, 'utf8')), pid }));
  return home;
}

it('shows a style that another Edgewise holds, on that device alone', async () => {
  const home = await heldBy(process.ppid);
  expect(pushedStylesOn(home, PHONE)).toMatchObject([{ style: { statusIcons: 'dark' } }]);
  expect(pushedStylesOn(home, { ...PHONE, id: 'other' })).toEqual([]);
});

it('forgets the style of a process that has ended', async () => {
  const home = await heldBy(spawnSync(process.execPath, ['-e', '']).pid);
  expect([pushedStylesOn(home, PHONE), readdirSync(join(home, 'pushed'))]).toEqual([[], []]);
});
