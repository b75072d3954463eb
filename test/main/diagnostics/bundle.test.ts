import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { DemoPhone } from '#main/devices/demo/demo-phone';
import { writeBundle } from '#main/diagnostics/bundle';
import { needsAdb, signal, useAdb } from '#test/main/devices/android/rig';
import { scratchFolder } from '#test/support/folders';
import { describeWith } from '#test/support/needs';
import { profile } from '#test/support/stand-in-phone/profiles';
import { replay } from '#test/support/stand-in-phone/replay';

describeWith(needsAdb, 'a bundle from an Android phone', () => {
  const rig = useAdb();

  it.each(['Samsung', 'Android 6'] as const)(
    'replays as the %s that it came from, without its serials',
    async (name) => {
      const { phone, device } = await rig.connect(profile(name));
      const serials = [phone.serial, phone.state.properties['ro.serialno']];
      phone.state.viewTree = phone.state.viewTree.replace('<node', `<node text="${serials.join(' ')}"`);
      const [folder, before] = [join(scratchFolder(), 'new'), structuredClone(phone.state)];
      const names = await writeBundle(device, folder, signal);
      expect(phone.state).toEqual(before);
      for (const file of names)
        for (const serial of serials)
          expect(readFileSync(join(folder, file), 'latin1')).not.toContain(serial);

      const again = (await rig.connect(replay(folder))).device;
      const [original, replayed] = [await device.capture({ signal }), await again.capture({ signal })];
      expect({ ...replayed.screen, device: null }).toEqual({ ...original.screen, device: null });
      expect(Buffer.compare(replayed.pixels.data, original.pixels.data)).toBe(0);
      expect((await again.viewTree(signal)).nodes).toHaveLength(1);
    },
  );

  it('keeps a phone asleep, even one that gives neither picture nor views', async () => {
    const { phone, device } = await rig.connect({ awake: false, viewTree: null });
    phone.faults.screencap = 'empty';
    const folder = scratchFolder();
    await writeBundle(device, folder, signal);
    await expect((await rig.connect(replay(folder))).device.capture({ signal })).rejects.toMatchObject({
      reason: 'asleep',
    });
  });
});

it('writes beside other files, and over none', async () => {
  const [phone, folder] = [new DemoPhone('demo'), scratchFolder()];
  writeFileSync(join(folder, 'mine.txt'), 'mine');
  expect(await writeBundle(phone, folder, signal)).toEqual(['screen.png', 'case.json']);
  writeFileSync(join(folder, 'screen.png'), 'mine');
  await expect(writeBundle(phone, folder, signal)).rejects.toThrow(/already holds/);
  await expect(writeBundle(phone, join(folder, 'mine.txt'), signal)).rejects.toThrow(/Choose another folder/);
  expect(readdirSync(folder).sort()).toEqual(['case.json', 'mine.txt', 'screen.png']);
  for (const name of ['mine.txt', 'screen.png'])
    expect(readFileSync(join(folder, name), 'utf8')).toBe('mine');
});
