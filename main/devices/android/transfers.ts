export const TRANSFERS = ['raw', 'gzip', 'png'] as const;
export type Transfer = (typeof TRANSFERS)[number];

const TRIALS = 3;
/** A transfer this much slower than the best is not timed again: PNG can take seconds. */
const HOPELESS_RATIO = 2;
/** PNG takes a phone longer than this. Beside a transfer that does not, its trial would only load the decoder. */
const QUICKEST_PNG_MS = 200;

/** Finds the fastest way to bring frames over from one device, by timing the first few of a live view. */
export class TransferChooser {
  readonly #timesMs: Map<Transfer, number[]>;

  constructor(candidates: readonly Transfer[] = TRANSFERS) {
    this.#timesMs = new Map(candidates.map((transfer) => [transfer, []]));
  }

  get decided(): boolean {
    return this.#rank().trial === undefined;
  }

  /** Best first. With `trying`, one that still needs timing goes ahead of them. */
  order(trying: boolean): Transfer[] {
    const { ranked, trial } = this.#rank();
    return [...new Set([...(trying && trial ? [trial] : []), ...ranked])];
  }

  record(transfer: Transfer, ms: number): void {
    const times = this.#timesMs.get(transfer);
    if (times && times.length < TRIALS) times.push(ms);
  }

  /** It failed where another worked. It is tried again only if the others fail. */
  demote(transfer: Transfer): void {
    this.#timesMs.set(transfer, Array<number>(TRIALS).fill(Infinity));
  }

  #rank(): { ranked: Transfer[]; trial: Transfer | undefined } {
    const ranked = [...this.#timesMs]
      .map(([transfer, times]) => ({
        transfer,
        trials: times.length,
        ms: Math.min(...times, Number.MAX_VALUE),
      }))
      .sort((a, b) => a.ms - b.ms);
    const bestMs = ranked[0]?.ms ?? 0;
    const [trial] = ranked
      .filter(({ transfer }) => transfer !== 'png' || bestMs > QUICKEST_PNG_MS)
      .filter(({ trials, ms }) => trials === 0 || (trials < TRIALS && ms < bestMs * HOPELESS_RATIO))
      .sort((a, b) => Number(a.transfer === 'png') - Number(b.transfer === 'png') || a.trials - b.trials);
    return { ranked: ranked.map(({ transfer }) => transfer), trial: trial?.transfer };
  }
}
