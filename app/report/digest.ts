import { FRAMEWORK_LABELS, frameworkFor, type Framework, type Snippet } from '../model/frameworks';
import { findingSnippet } from '../advice/snippets/snippets';
import { changesBetween, type Change } from '../audit/changes';
import type { Finding } from '../model/finding';
import { INSET_TYPES } from '../model/insets';
import { BAR_NAMES } from '../model/terms';
import { describeBar, type BarWording } from './bar-wording';
import { failsRun } from '../audit/outcome';
import type { Capture, Comparison, Report } from '../model/capture';

/** A snippet is given once in a report. Later findings with the same fix point back to it by number. */
export interface Fix {
  readonly number: number;
  readonly frameworkLabel: string;
  readonly snippet: Snippet;
  readonly isRepeat: boolean;
}

export interface FindingEntry {
  readonly finding: Finding;
  readonly fix: Fix | null;
}

export interface ScreenEntry {
  /** Its place in the report's captures. */
  readonly index: number;
  readonly capture: Capture;
  readonly bars: readonly BarWording[];
  readonly findings: readonly FindingEntry[];
}

export interface PairEntry {
  readonly comparison: Comparison;
  /** Those of its captures that are in the report. */
  readonly screens: readonly ScreenEntry[];
  readonly changes: readonly Change[];
  readonly findings: readonly FindingEntry[];
}

/** A report laid out for reading. */
export interface Digest {
  readonly report: Report;
  readonly screens: readonly ScreenEntry[];
  readonly pairs: readonly PairEntry[];
}

interface DigestOptions {
  /** `by-platform` chooses for each capture; null gives no code. */
  readonly framework: Framework | 'by-platform' | null;
  readonly order: 'worst-first' | 'as-given';
}

const urgencyOf = (finding: Finding) =>
  failsRun(finding) ? 4 : { error: 3, warning: 2, info: 1 }[finding.severity];
const urgency = ({ findings }: { findings: readonly Finding[] }) => Math.max(0, ...findings.map(urgencyOf));

function lowestRatio(capture: Capture): number {
  const judged = BAR_NAMES.map((name) => capture[name]).filter(
    (bar) => bar.owner === 'app' && bar.verdict !== 'unknown',
  );
  return Math.min(99, ...judged.map(({ contrast }) => contrast ?? 1));
}

export function digest(report: Report, { framework, order }: DigestOptions): Digest {
  const fixNumbers = new Map<string, number>();
  function fixFor(finding: Finding, capture: Capture | undefined): Fix | null {
    if (!framework || !capture) return null;
    const chosen = framework === 'by-platform' ? frameworkFor(capture.platform, null) : framework;
    const snippet = findingSnippet(finding, capture, chosen);
    if (!snippet) return null;
    // A lost style has the same code as any other shade, and the cure is in its notes.
    const key = [snippet.code, ...snippet.notes].join('\n');
    const isRepeat = fixNumbers.has(key);
    const number = fixNumbers.get(key) ?? fixNumbers.size + 1;
    fixNumbers.set(key, number);
    return { number, frameworkLabel: FRAMEWORK_LABELS[chosen], snippet, isRepeat };
  }
  const entries = (findings: readonly Finding[], capture: Capture | undefined) =>
    [...findings]
      .sort((a, b) => urgencyOf(b) - urgencyOf(a))
      .map((finding) => ({ finding, fix: fixFor(finding, capture) }));

  const captures = report.captures.map((capture, index) => ({ capture, index }));
  const comparisons = [...(report.comparisons ?? [])];
  if (order === 'worst-first') {
    captures.sort(
      ({ capture: a }, { capture: b }) => urgency(b) - urgency(a) || lowestRatio(a) - lowestRatio(b),
    );
    comparisons.sort((a, b) => urgency(b) - urgency(a));
  }
  const screens = captures.map(({ capture, index }) => ({
    index,
    capture,
    bars: BAR_NAMES.map((name) => describeBar(capture, name)),
    findings: entries(capture.findings, capture),
  }));

  const byName = new Map(screens.map((screen) => [screen.capture.name, screen]));
  const pairs = comparisons.map((comparison) => {
    const paired = comparison.captures.flatMap((name) => byName.get(name) ?? []);
    const [first, second] = paired.map(({ capture }) => capture);
    const changes = first && second ? changesBetween(first, second) : [];
    return {
      comparison,
      screens: paired,
      // Every inset moves in a rotation, which would bury what matters.
      changes: changes.filter(({ label }) => !INSET_TYPES.some((type) => type === label)),
      findings: entries(comparison.findings, first),
    };
  });
  return { report, screens, pairs };
}
