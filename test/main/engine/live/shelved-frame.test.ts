import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { ShelvedFrame } from '#main/engine/live/shelved-frame';
import { scratchFolder } from '#test/support/folders';

const frame = {
  screen: { theme: 'dark' },
  pixels: { width: 2, height: 1, data: Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 8) },
};

/** Timers of one length fire in the order they were set. */
async function shelved(folder: string) {
  const kept = new ShelvedFrame(frame, folder, 1);
  await sleep(1);
  return kept;
}

it('reads its pixels back from disk, again and again, and leaves no file to be found', async () => {
  const folder = scratchFolder();
  const kept = await shelved(folder);
  for (const again of [await kept.read(), await kept.read()]) {
    expect(again).toEqual(frame);
    expect(again.pixels.data).not.toBe(frame.pixels.data);
  }
  kept.discard();
  await expect.poll(() => readdirSync(folder)).toEqual([]);
});

it('finishes a read that was asked for before it was discarded', async () => {
  const kept = await shelved(scratchFolder());
  const reading = kept.read();
  kept.discard();
  expect(await reading).toEqual(frame);
});

it('keeps the pixels in memory where it cannot write', async () => {
  const kept = await shelved(join(scratchFolder(), 'missing'));
  expect(await kept.read()).toBe(frame);
});
