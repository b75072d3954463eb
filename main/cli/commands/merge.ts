import { reportSchema } from '#app/model/capture';
import { mergeReports } from '#app/audit/shards';
import { readReport } from '../read-report';
import { Reporter, type ReportFlags } from '../reporter';
import type { Run } from '../run';

export async function merge(run: Run, paths: readonly string[], flags: ReportFlags): Promise<number> {
  const reporter = await Reporter.prepare(run, flags);
  const reports = await Promise.all(
    paths.map((path) => reporter.attempt(path, () => readReport(path, reportSchema))),
  );
  const { errors, schemaVersion, ...results } = mergeReports(reports.filter((report) => report !== null));
  reporter.addErrors(errors);
  return reporter.finish(results);
}
