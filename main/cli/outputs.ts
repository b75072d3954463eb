import { stat } from 'node:fs/promises';
import { extname } from 'node:path';
import { UserError } from '#app/model/errors';
import { formatOfFile, reportFormatSchema, type ReportFormat } from '#app/model/report-formats';

/** Where a report goes. With no path it goes to stdout. */
export interface Output {
  readonly path?: string;
  readonly format: ReportFormat;
}

/** `--format` decides for one file. Among several, it is for those whose ending does not tell. */
export function outputsOf(paths: readonly string[], chosen: ReportFormat | undefined): Output[] {
  if (paths.length === 0) {
    if (chosen === 'pdf' && process.stdout.isTTY)
      throw new UserError('A PDF cannot be shown in a terminal. Add --out report.pdf.');
    return [{ format: chosen ?? 'text' }];
  }
  const distinct = [...new Set(paths)];
  return distinct.map((path) => {
    const byEnding = formatOfFile(path);
    const format = distinct.length > 1 ? (byEnding ?? chosen) : (chosen ?? byEnding);
    if (format || extname(path) === '') return { path, format: format ?? 'text' };
    throw new UserError(
      `"${path}" does not tell the format. Add --format with one of: ${reportFormatSchema.options.join(', ')}.`,
    );
  });
}

/** A partial report never takes the place of an earlier one: it goes beside it, as `report.partial.html`. */
export async function pathForPartial(path: string): Promise<string> {
  if (!(await stat(path).catch(() => null))?.isFile()) return path;
  const ending = extname(path);
  return `${path.slice(0, path.length - ending.length)}.partial${ending}`;
}
