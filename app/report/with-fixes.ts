import { findingSnippet } from '../advice/snippets/snippets';
import { problemsOf } from '../audit/problems';
import { worseFirst } from '../findings/pair-findings';
import type { Capture, Report } from '../model/capture';
import type { Finding } from '../model/finding';
import { groupBy } from '../model/group-by';
import type { FrameworkChoice } from './digest';

/** The same report, with the code to paste on each finding that has any. */
export function withFixes(report: Report, frameworkOf: FrameworkChoice): Report {
  const screens = groupBy(report.captures, ({ screenId }) => screenId);
  // A failing bar gets the fix for the cause that a comparison found.
  const causes = new Map(
    problemsOf(report).flatMap(({ occurrences, cause }) =>
      occurrences.map(({ finding }) => [finding, cause] as const),
    ),
  );
  function fixed(finding: Finding, capture: Capture, other?: Capture): Finding {
    const framework = frameworkOf(capture);
    const variants = [...(screens.get(capture.screenId) ?? []), ...(other ? [other] : [])];
    const explained = { ...finding, cause: finding.cause ?? causes.get(finding) };
    const snippet = framework && findingSnippet(explained, capture, framework, variants);
    return snippet ? { ...finding, fix: { framework, ...snippet, notes: [...snippet.notes] } } : finding;
  }
  const byName = new Map(report.captures.map((capture) => [capture.name, capture]));
  const comparisons = report.comparisons?.map((comparison) => {
    const [a, b] = comparison.captures.map((name) => byName.get(name));
    const findings = comparison.findings.map((finding) =>
      a && b ? fixed(finding, ...worseFirst(finding, a, b)) : finding,
    );
    return { ...comparison, findings };
  });
  const captures = report.captures.map((capture) => ({
    ...capture,
    findings: capture.findings.map((finding) => fixed(finding, capture)),
  }));
  return { ...report, captures, ...(comparisons && { comparisons }) };
}
