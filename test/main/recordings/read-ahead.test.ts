import { expect, it } from 'vitest';
import { readingAhead } from '#main/recordings/read-ahead';

const [GUESSED, OTHER] = [[{ top: 0, height: 2 }], [{ top: 0, height: 4 }]];

function footage(failsOn = null) {
  const runs = [];
  const sample = async function* (rows, signal) {
    runs.push(signal);
    if (rows === failsOn) throw new Error('damaged');
    yield* [1, 2, 3].map((index) => `${rows[0].height}:${index}`);
  };
  const { readAhead, samples } = readingAhead(sample, new AbortController().signal);
  async function read(rows) {
    const all = [];
    for await (const each of samples(rows)) all.push(each);
    return all;
  }
  return { runs, readAhead, samples, read };
}

it('goes on with a right guess, losing no sample', async () => {
  const { runs, readAhead, read } = footage();
  readAhead(GUESSED);
  expect(runs).toHaveLength(1);
  expect(await read(structuredClone(GUESSED))).toEqual(['2:1', '2:2', '2:3']);
  expect(runs).toHaveLength(1);
});

it('stops a wrong guess, and ignores its failure', async () => {
  const { runs, readAhead, read } = footage(GUESSED);
  readAhead(GUESSED);
  expect(await read(OTHER)).toEqual(['4:1', '4:2', '4:3']);
  expect(runs[0].aborted).toBe(true);
});

it('passes on the failure of a right guess', async () => {
  const { readAhead, read } = footage(GUESSED);
  readAhead(GUESSED);
  await expect(read(GUESSED)).rejects.toThrow('damaged');
});

it('stops the decoder when the reader leaves after the first sample', async () => {
  const { runs, samples } = footage();
  const reading = samples(GUESSED);
  await reading.next();
  expect(runs[0].aborted).toBe(false);
  await reading.return();
  expect(runs[0].aborted).toBe(true);
});
