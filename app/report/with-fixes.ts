import type { Framework } from '../model/frameworks';
import { findingSnippet } from '../advice/snippets/snippets';
import type { Finding } from '../model/finding';
import type { Capture, Report } from '../model/capture';

/** The same report, with the code to paste on each finding that has any. */
export function withFixes(report: Report, framework: Framework): Report {
  const fixed = (findings: readonly Finding[], capture: Capture | undefined): Finding[] =>
    findings.map((finding) => {
      const snippet = capture && findingSnippet(finding, capture, framework);
      return snippet ? { ...finding, fix: { framework, ...snippet, notes: [...snippet.notes] } } : finding;
    });
  const byName = new Map(report.captures.map((capture) => [capture.name, capture]));
  const comparisons = report.comparisons?.map(({ captures, findings }) => ({
    captures,
    findings: fixed(findings, byName.get(captures[0] ?? '')),
  }));
  return {
    ...report,
    captures: report.captures.map((capture) => ({ ...capture, findings: fixed(capture.findings, capture) })),
    ...(comparisons && { comparisons }),
  };
}
