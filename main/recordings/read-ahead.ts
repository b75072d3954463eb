import { isDeepStrictEqual } from 'node:util';
import type { Pixels } from '#app/model/pixels';
import type { Footage, Rows } from '#app/model/recording';

type Sampler = (rows: readonly Rows[], signal: AbortSignal) => AsyncGenerator<Pixels, void>;

function start(sample: Sampler, rows: readonly Rows[], signal: AbortSignal) {
  const stopping = new AbortController();
  const rest = sample(rows, AbortSignal.any([signal, stopping.signal]));
  const first = rest.next();
  // Its failure matters only if these turn out to be the rows.
  first.catch(() => undefined);
  return { rows, first, rest, stop: () => stopping.abort() };
}

/** Lets a decoder start on a guess at the rows. A wrong guess is dropped. */
export function readingAhead(
  sample: Sampler,
  signal: AbortSignal,
): Required<Pick<Footage, 'readAhead' | 'samples'>> {
  let guess: ReturnType<typeof start> | undefined;
  return {
    readAhead(rows) {
      guess = start(sample, rows, signal);
      return guess.stop;
    },
    async *samples(rows) {
      if (guess && !isDeepStrictEqual(guess.rows, rows)) {
        guess.stop();
        guess = undefined;
      }
      const { first, rest, stop } = guess ?? start(sample, rows, signal);
      guess = undefined;
      try {
        const { value } = await first;
        if (value) yield value;
        yield* rest;
      } finally {
        stop();
      }
    },
  };
}
