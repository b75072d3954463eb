import * as z from 'zod';
import { gapsOf, verdictOf, verdictSchema } from '../audit/verdict';
import { wereBarsChecked } from '../findings/bar-findings';
import { captureSchema, reportSchema, type Report } from '../model/capture';
import { describeGap } from './verdict-wording';
import { problemSchema, problemsOf } from '../audit/problems';
import { identify } from '../evidence/identity';

/** The published format. What the first release did not write is optional, so that its reports still fit. */
export const jsonReportSchema = reportSchema.extend({
  captures: z.array(
    captureSchema.partial({ checked: true, screenId: true, screenName: true }).extend({
      verdict: verdictSchema.optional(),
      notChecked: z.array(z.string()).optional(),
    }),
  ),
  problems: z.array(problemSchema).optional(),
});
export type JsonReport = z.infer<typeof jsonReportSchema>;

/** Adds what a script would otherwise have to work out. */
export function toJson(report: Report): JsonReport {
  return {
    ...report,
    problems: problemsOf(report).map(({ lead, occurrences, variants, ...problem }) => problem),
    captures: report.captures.map((capture) => ({
      ...capture,
      verdict: verdictOf(capture),
      notChecked: gapsOf(capture).map(describeGap),
    })),
  };
}

/** An earlier report does not say whether a layout was checked, so only a finding about a view proves it. */
export function fromJson({ problems, ...json }: JsonReport): Report {
  return {
    ...json,
    captures: json.captures.map(({ verdict, notChecked, ...capture }) => ({
      ...capture,
      ...identify(capture, null),
      checked: capture.checked ?? {
        bars: wereBarsChecked(capture),
        layout: capture.findings.some(({ element }) => element),
      },
    })),
  };
}
