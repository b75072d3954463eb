import type { Scanned } from '#app/audit/recording/scan';
import type { ScanOutcome, StoredRecording } from '#app/contract/recordings';
import type { Handlers } from '#app/contract/rpc';
import { checkContainer, sniffVideo } from '#app/evidence/recordings/container';
import { splitAnimation } from '#app/evidence/recordings/split-animation';
import { UserError } from '#app/model/errors';
import type { Corrections } from '#app/model/options';
import { RecordingFiles } from '../../store/recording-files';
import type { Context } from '../context';
import type { TaskControl } from '../task-runner';

/** Throws for a recording that is cut short or over a limit. */
export async function isWholeRecording(bytes: Uint8Array): Promise<boolean> {
  const format = sniffVideo(bytes);
  if (!format) return splitAnimation(bytes) !== null;
  await checkContainer(format, bytes.length, (start, end) => Promise.resolve(bytes.subarray(start, end)));
  return true;
}

interface Waiting {
  readonly serial: number;
  report(done: number, total: number): void;
  settle(outcome: ScanOutcome): void;
}

/** Hands recordings to the window, one at a time, and waits for what it finds. */
export class RecordingScans {
  readonly #context: Context;
  readonly #files: RecordingFiles;
  #serial = 0;
  #waiting: Waiting | null = null;

  readonly handlers = {
    readRecording: ({ hash, start, end }) => this.#files.read(hash, start, end),
    findRecording: ({ id }) => this.find(id),
    reportScan: ({ serial, done, total }) => {
      if (this.#waiting?.serial !== serial) return false;
      this.#waiting.report(done, total);
      return true;
    },
    finishScan: ({ serial, outcome }) => {
      if (this.#waiting?.serial === serial) this.#waiting.settle(outcome);
    },
  } satisfies Partial<Handlers>;

  constructor(context: Context) {
    this.#context = context;
    this.#files = new RecordingFiles(context.home);
  }

  /** Null for a capture that came in an audit file, which holds only the worst frame. */
  async find(id: string): Promise<StoredRecording | null> {
    const hash = this.#context.library.record(id)?.source?.hash;
    const size = hash ? await this.#files.sizeOf(hash) : null;
    return hash && size !== null ? { hash, size } : null;
  }

  async keep(hash: string, bytes: Uint8Array): Promise<boolean> {
    const isNew = (await this.#files.sizeOf(hash)) === null;
    if (isNew) await this.#files.write(hash, bytes);
    return isNew;
  }

  /** Keeps a copy of a file and scans it. A copy that gave no capture is not left behind. */
  async scanNew(name: string, hash: string, bytes: Uint8Array, control: TaskControl): Promise<Scanned> {
    const isNew = await this.keep(hash, bytes);
    try {
      return await this.scan(name, { hash, size: bytes.length }, {}, control);
    } catch (error) {
      if (isNew) await this.#files.remove(hash);
      throw error;
    }
  }

  async scan(
    name: string,
    file: StoredRecording,
    corrections: Corrections,
    control: TaskControl,
  ): Promise<Scanned> {
    const { signal, onProgress } = control;
    signal.throwIfAborted();
    const serial = ++this.#serial;
    const report = (done: number, total: number) => onProgress({ label: `Reading ${name}`, done, total });
    const outcome = await new Promise<ScanOutcome>((settle) => {
      this.#waiting = { serial, report, settle };
      signal.addEventListener('abort', () => settle({ problem: 'Cancelled.' }));
      this.#context.emit({ type: 'scan', request: { serial, file, corrections } });
    });
    this.#waiting = null;
    if ('problem' in outcome) throw new UserError(outcome.problem);
    return outcome;
  }
}
