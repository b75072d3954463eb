import type { Framework } from '#app/model/frameworks';
import { messageOf, UserError } from '#app/model/errors';
import type { Pixels } from '#app/model/pixels';
import { applyBaseline, baselineSchema, type Baseline } from '#app/audit/baseline';
import type { ReportFormat } from '#app/model/report-formats';
import { exitCodeOf } from '#app/audit/outcome';
import type { Capture, Report } from '#app/model/capture';
import { byName } from '#app/audit/shards';
import { decodeImage } from '../images/decode';
import { renderReport } from '../reports/render';
import { writeWhole } from '../store/write-file';
import { outputsOf, pathForPartial, type Output } from './outputs';
import { readReport } from './read-report';
import type { Run } from './run';

export interface ReportFlags {
  readonly format?: ReportFormat;
  readonly out?: readonly string[];
  readonly framework?: Framework;
  readonly baseline?: readonly string[];
  readonly failOn?: Report['failOn'];
  readonly title?: string;
}

export type Results = Pick<Report, 'captures' | 'comparisons' | 'partial' | 'fixed'>;

const PROGRESS_EVERY_MS = 1000;

async function readBaselines(paths: readonly string[]): Promise<Baseline> {
  const read = (path: string) =>
    readReport(path, baselineSchema).catch((error: unknown) => {
      throw new UserError(`The baseline ${path} cannot be used. ${messageOf(error)}`);
    });
  const all = await Promise.all(paths.map(read));
  return {
    schemaVersion: 1,
    captures: all.flatMap(({ captures }) => captures),
    comparisons: all.flatMap(({ comparisons = [] }) => comparisons),
  };
}

/** Where every reporting command ends: the baseline, the format, the output and the exit code. */
export class Reporter {
  readonly #run: Run;
  readonly #flags: ReportFlags;
  readonly #outputs: readonly Output[];
  readonly #baseline: Baseline | null;
  readonly #errors: Report['errors'] = [];
  readonly #closers: (() => void)[] = [];
  readonly #pictures = new Map<string, () => Promise<Pixels | null>>();
  #saidAtMs = performance.now();

  private constructor(run: Run, flags: ReportFlags, baseline: Baseline | null) {
    this.#run = run;
    this.#flags = flags;
    this.#outputs = outputsOf(flags.out ?? [], flags.format);
    this.#baseline = baseline;
  }

  /** Wrong flags are refused here, before any device is touched. */
  static async prepare(run: Run, flags: ReportFlags): Promise<Reporter> {
    return new Reporter(run, flags, flags.baseline ? await readBaselines(flags.baseline) : null);
  }

  get signal(): AbortSignal {
    return this.#run.signal;
  }

  /** Says how far long work has come, at most once a second. */
  progress(message: string): void {
    if (performance.now() - this.#saidAtMs < PROGRESS_EVERY_MS) return;
    this.#saidAtMs = performance.now();
    this.#run.say(message);
  }

  say(message: string): void {
    this.#run.say(message);
  }

  /** For what has to stay open until the report's pictures are drawn. */
  onFinish(close: () => void): void {
    this.#closers.push(close);
  }

  addErrors(errors: Report['errors']): void {
    this.#errors.push(...errors);
  }

  /** One input's failure becomes an entry in the report, and the other inputs go on. */
  async attempt<T>(name: string, work: () => Promise<T>): Promise<T | null> {
    try {
      this.#run.signal.throwIfAborted();
      return await work();
    } catch (error) {
      if (!this.#run.signal.aborted) this.#errors.push({ name, message: this.#run.log.explain(error) });
      return null;
    }
  }

  get hasPictures(): boolean {
    return this.#outputs.some(({ format }) => format === 'html' || format === 'pdf');
  }

  /** A screenshot is read again by its name for its picture. Any other capture has to say how. */
  keepPixels({ name }: Capture, pixels: Pixels | (() => Promise<Pixels | null>)): void {
    if (this.hasPictures)
      this.#pictures.set(name, typeof pixels === 'function' ? pixels : () => Promise.resolve(pixels));
  }

  async pixelsOf(capture: Capture): Promise<Pixels | null> {
    const kept = this.#pictures.get(capture.name);
    if (kept ?? capture.device) return (await kept?.()) ?? null;
    const pixels = await decodeImage(capture.name).catch(() => null);
    return pixels?.width === capture.width && pixels.height === capture.height ? pixels : null;
  }

  close(): void {
    for (const close of this.#closers.splice(0)) close();
  }

  reportOf(results: Results, interrupted = this.#run.signal.aborted): Report {
    if (interrupted) {
      this.#errors.push({
        name: 'edgewise',
        message: 'Interrupted, so this report is incomplete. Run it again.',
      });
    }
    const { title, failOn } = this.#flags;
    const errors = this.#errors.sort(byName);
    return this.#againstBaseline({
      schemaVersion: 1,
      ...(title && { title }),
      ...(failOn && { failOn }),
      ...results,
      errors,
      ...(interrupted && { partial: true }),
    });
  }

  /** Resolves to the exit code. */
  async finish(results: Results, interrupted?: boolean): Promise<number> {
    const report = this.reportOf(results, interrupted);
    for (const { name, message } of report.errors) this.#run.say(`${name}: ${message}`);

    const unwritten: Output[] = [];
    for (const output of this.#outputs) {
      await this.#write(report, output).catch((error: unknown) => {
        this.#run.say(this.#run.log.explain(error));
        unwritten.push(output);
      });
    }
    this.close();
    if (unwritten.length === 0) return exitCodeOf(report);
    // Captures from a device cannot be made again, so the results still go somewhere.
    await this.#write(report, {
      format: unwritten.some(({ format }) => format === 'json') ? 'json' : 'text',
    });
    return 2;
  }

  async #write(report: Report, { path, format }: Output): Promise<void> {
    const content = await this.#render(report, format);
    if (path === undefined) {
      process.stdout.write(content);
      return;
    }
    const target = report.partial ? await pathForPartial(path) : path;
    await writeWhole(target, content);
    this.#run.say(target === path ? `Wrote ${path}` : `Wrote ${target}, and left ${path} as it was`);
  }

  #againstBaseline(report: Report): Report {
    if (!this.#baseline) return report;
    const { report: marked, matched } = applyBaseline(report, this.#baseline);
    if (matched === 0 && report.captures.length > 0) {
      this.#run.say(
        'The baseline has none of these captures. Give the paths as they were given when it was made, or bring the same app to the front.',
      );
    }
    return marked;
  }

  #render(report: Report, format: ReportFormat): Promise<string | Uint8Array> {
    const pixelsOf = (capture: Capture) => this.pixelsOf(capture);
    this.#saidAtMs = performance.now();
    const onProgress = (done: number, total: number) =>
      this.progress(`[${done + 1}/${total}] Drawing the ${format.toUpperCase()} report`);
    return renderReport(report, format, { framework: this.#flags.framework ?? null, pixelsOf, onProgress });
  }
}
