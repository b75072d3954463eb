import { fromJson, jsonReportSchema } from '#app/report/json';
import { mergeReports } from '#app/audit/shards';
import { readReport } from '../read-report';
import { Reporter, type ReportFlags } from '../reporter';
import type { Run } from '../run';

export async function merge(run: Run, paths: readonly string[], flags: ReportFlags): Promise<number> {
  const reporter = await Reporter.prepare(run, flags);
  const reports = await Promise.all(
    paths.map((path) =>
      reporter.attempt(path, async () => fromJson(await readReport(path, jsonReportSchema))),
    ),
  );
  const { errors, schemaVersion, ...results } = mergeReports(reports.filter((report) => report !== null));
  reporter.addErrors(errors);
  return reporter.finish(results);
}
