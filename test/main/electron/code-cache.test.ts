import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { expect, it } from 'vitest';
import { CodeCache } from '#main/electron/code-cache';
import { scratchFolder } from '#test/support/folders';

// V8 would otherwise remember a script from earlier in the test, and never read the bytecode.
setFlagsFromString('--no-compilation-cache');

function bundle() {
  const [folder, cacheFolder] = [scratchFolder(), join(scratchFolder(), 'cache')];
  const write = (name: string, source: string) => writeFileSync(join(folder, name), source);
  write('entry.cjs', `exports.base = 40; exports.sum = () => require('./chunk.cjs').sum;`);
  write('chunk.cjs', `exports.sum = require('./entry.cjs').base + require('node:path').sep.length + 1;`);
  /** The result, and the chunks that had to be saved. */
  function launch(from = cacheFolder) {
    const cache = new CodeCache(folder, from);
    return [cache.require('entry.cjs').sum(), cache.save()];
  }
  return { folder, cacheFolder, write, launch };
}

it('compiles each chunk once', () => {
  const { launch } = bundle();
  expect(launch()).toEqual([42, ['entry.cjs', 'chunk.cjs']]);
  expect(launch()).toEqual([42, []]);
});

it('adds the functions that an earlier launch never called', () => {
  const { launch, folder, cacheFolder } = bundle();
  const idle = new CodeCache(folder, cacheFolder);
  idle.require('entry.cjs');
  expect(idle.save()).toEqual(['entry.cjs']);
  expect(launch()).toEqual([42, ['entry.cjs', 'chunk.cjs']]);
});

it('does not run old bytecode for new source of the same length', () => {
  const { launch, write, folder } = bundle();
  launch();
  write('entry.cjs', readFileSync(join(folder, 'entry.cjs'), 'utf8').replace('40', '50'));
  expect(launch()).toEqual([52, ['entry.cjs']]);
  expect(launch()).toEqual([52, []]);
});

it.each([
  ['emptied', () => Buffer.alloc(0)],
  ['cut short', (bytes) => bytes.subarray(0, -8)],
  ['overwritten', (bytes) => bytes.fill(7, bytes.length >> 1)],
])('replaces bytecode that was %s', (_how, damage) => {
  const { launch, cacheFolder } = bundle();
  launch();
  const path = join(cacheFolder, 'chunk.cjs');
  writeFileSync(path, damage(readFileSync(path)));
  expect(launch()).toEqual([42, ['chunk.cjs']]);
  expect(launch()).toEqual([42, []]);
});

it('clears out the chunks of an earlier release', () => {
  const { launch, write, folder, cacheFolder } = bundle();
  launch();
  rmSync(join(folder, 'chunk.cjs'));
  write('entry.cjs', `exports.sum = () => 1;`);
  launch();
  expect(readdirSync(cacheFolder)).toEqual(['entry.cjs']);
});

it('runs where nothing can be saved', () => {
  const { launch, folder } = bundle();
  expect(launch(join(folder, 'entry.cjs', 'cache'))[0]).toBe(42);
});
