import { extname } from 'node:path';
import type { Framework } from '#app/model/frameworks';
import { messageOf, UserError } from '#app/model/errors';
import type { Pixels } from '#app/model/pixels';
import { applyBaseline, baselineSchema, type Baseline } from '#app/audit/baseline';
import { formatOfFile, reportFormatSchema, type ReportFormat } from '#app/model/report-formats';
import { exitCodeOf } from '#app/audit/outcome';
import type { Capture, Report } from '#app/model/capture';
import { byName } from '#app/audit/shards';
import { decodeImage } from '../images/decode';
import { renderReport } from '../reports/render';
import { writeWhole } from '../store/write-file';
import { readReport } from './read-report';
import type { Run } from './run';

export interface ReportFlags {
  readonly format?: ReportFormat;
  readonly out?: string;
  readonly framework?: Framework;
  readonly baseline?: string;
}

function chooseFormat({ format, out }: ReportFlags): ReportFormat {
  const chosen = format ?? (out === undefined || extname(out) === '' ? 'text' : formatOfFile(out));
  if (!chosen) {
    throw new UserError(
      `"${out ?? ''}" does not tell the format. Add --format with one of: ${reportFormatSchema.options.join(', ')}.`,
    );
  }
  if (chosen === 'pdf' && out === undefined && process.stdout.isTTY) {
    throw new UserError('A PDF cannot be shown in a terminal. Add --out report.pdf.');
  }
  return chosen;
}

async function readBaseline(path: string): Promise<Baseline> {
  return readReport(path, baselineSchema).catch((error: unknown) => {
    throw new UserError(`The baseline ${path} cannot be used. ${messageOf(error)}`);
  });
}

/** Where every reporting command ends: the baseline, the format, the output and the exit code. */
export class Reporter {
  readonly #run: Run;
  readonly #flags: ReportFlags;
  readonly #format: ReportFormat;
  readonly #baseline: Baseline | null;
  readonly #errors: Report['errors'] = [];
  readonly #devicePixels = new Map<string, Pixels>();

  private constructor(run: Run, flags: ReportFlags, baseline: Baseline | null) {
    this.#run = run;
    this.#flags = flags;
    this.#format = chooseFormat(flags);
    this.#baseline = baseline;
  }

  /** Wrong flags are refused here, before any device is touched. */
  static async prepare(run: Run, flags: ReportFlags): Promise<Reporter> {
    return new Reporter(run, flags, flags.baseline === undefined ? null : await readBaseline(flags.baseline));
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

  /** A file can be read again for its picture; a device's screen cannot. */
  keepPixels({ name }: Capture, pixels: Pixels): void {
    if (this.#format === 'html' || this.#format === 'pdf') this.#devicePixels.set(name, pixels);
  }

  /** Resolves to the exit code. */
  async finish(results: Pick<Report, 'captures' | 'comparisons'>): Promise<number> {
    if (this.#run.signal.aborted) {
      this.#errors.push({
        name: 'edgewise',
        message: 'Interrupted, so this report is incomplete. Run it again.',
      });
    }
    const errors = this.#errors.sort(byName);
    const report = this.#againstBaseline({ schemaVersion: 1, ...results, errors });
    for (const { name, message } of errors) this.#run.say(`${name}: ${message}`);

    const { out } = this.#flags;
    if (out === undefined) {
      process.stdout.write(await this.#render(report, this.#format));
      return exitCodeOf(report);
    }
    try {
      await writeWhole(out, await this.#render(report, this.#format));
    } catch (error) {
      // Captures from a device cannot be made again, so the results still go somewhere.
      process.stdout.write(await this.#render(report, this.#format === 'json' ? 'json' : 'text'));
      throw error;
    }
    this.#run.say(`Wrote ${out}`);
    return exitCodeOf(report);
  }

  #againstBaseline(report: Report): Report {
    if (!this.#baseline) return report;
    const { report: marked, matched } = applyBaseline(report, this.#baseline);
    if (matched === 0 && report.captures.length > 0) {
      this.#run.say(
        'No capture has a name that the baseline has. Give the paths as they were given when it was made.',
      );
    }
    return marked;
  }

  #render(report: Report, format: ReportFormat): Promise<string | Uint8Array> {
    const pixelsOf = async (index: number) => {
      const capture = report.captures[index];
      if (!capture || capture.device) return this.#devicePixels.get(capture?.name ?? '') ?? null;
      const pixels = await decodeImage(capture.name).catch(() => null);
      return pixels?.width === capture.width && pixels.height === capture.height ? pixels : null;
    };
    return renderReport(report, format, { framework: this.#flags.framework ?? null, pixelsOf });
  }
}
