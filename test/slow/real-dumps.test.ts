import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { corpus, describeWith } from '#test/support/needs';
import { needsAdb, signal, useAdb } from '#test/main/devices/android/rig';

interface Entry {
  file: string;
  display?: { width?: number; height?: number };
  insets?: object;
}

describeWith({ ...needsAdb, corpus }, 'a phone that answers with real dumps', () => {
  const rig = useAdb();
  const read = (file: string) => readFileSync(join(corpus ?? '', 'adb', file), 'utf8');
  const entries: Entry[] = JSON.parse(read('expected.json'));

  it.each(entries.filter(({ display, insets }) => display?.width && insets))('$file', async (entry) => {
    const { width = 0, height = 0 } = entry.display ?? {};
    const screen = { width, height, data: Buffer.alloc(width * height * 4, 255) };
    const { device } = await rig.connect({
      windowDump: read(entry.file).replace(/(mAwake|mScreenOnEarly)=false/g, '$1=true'),
      screen,
    });
    expect((await device.capture({ signal })).screen.insets).toMatchObject({
      source: 'device',
      ...entry.insets,
    });
  });
});
