import * as z from 'zod';

export const reportFormatSchema = z.enum(['text', 'json', 'html', 'pdf', 'md', 'csv', 'junit']);
export type ReportFormat = z.infer<typeof reportFormatSchema>;

/** The first ending is the one to save with. */
export const FORMAT_ENDINGS: Record<ReportFormat, readonly [string, ...string[]]> = {
  text: ['txt'],
  json: ['json'],
  html: ['html', 'htm'],
  pdf: ['pdf'],
  md: ['md', 'markdown'],
  csv: ['csv'],
  junit: ['xml'],
};

export function formatOfFile(path: string): ReportFormat | undefined {
  const name = path.toLowerCase();
  return reportFormatSchema.options.find((format) =>
    FORMAT_ENDINGS[format].some((ending) => name.endsWith(`.${ending}`)),
  );
}
