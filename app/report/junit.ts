import type { Framework } from '../model/frameworks';
import { digest, type FindingEntry, type PairEntry, type ScreenEntry } from './digest';
import { markup, multiline, type Markup } from './markup';
import { failsRun } from '../audit/outcome';
import type { Report } from '../model/capture';
import { severityBadge } from './summary';

interface TestCase {
  readonly name: string;
  readonly outcome: 'passed' | 'failure' | 'error' | 'skipped';
  readonly message?: string;
  readonly type?: string;
  readonly lines: readonly string[];
}

interface Suite {
  readonly name: string;
  readonly cases: readonly TestCase[];
}

/** CI shows each case by itself, so a repeated fix is written out again. */
function findingLines({ finding, fix }: FindingEntry): string[] {
  const head = `${severityBadge(finding).text} ${finding.rule}: ${finding.message}`;
  return fix ? [head, '', ...fix.snippet.code.split('\n'), '', ...fix.snippet.notes] : [head];
}

function caseOf(name: string, findings: readonly FindingEntry[], facts: readonly string[] = []): TestCase {
  const failure = findings.find(({ finding }) => failsRun(finding))?.finding;
  const lines = [...facts, ...findings.flatMap(findingLines)];
  return failure
    ? { name, outcome: 'failure', message: failure.message, type: failure.rule, lines }
    : { name, outcome: 'passed', lines };
}

/** A screen's cases keep their names from run to run, so that CI can follow each one's history. */
function screenSuite({ capture, bars, findings }: ScreenEntry): Suite {
  const barOf = ({ finding }: FindingEntry) => (finding.element ? undefined : finding.bar);
  const cases = bars.map(({ name, label, badge }): TestCase => {
    const result = caseOf(
      label,
      findings.filter((entry) => barOf(entry) === name),
      [badge.text],
    );
    const isUnjudged = result.outcome === 'passed' && capture[name].verdict === 'unknown';
    return isUnjudged ? { ...result, outcome: 'skipped', message: badge.text } : result;
  });
  const layout = findings.filter((entry) => barOf(entry) === undefined);
  const hasLayout = layout.length > 0 || capture.insets.source === 'device';
  return {
    name: capture.name,
    cases: hasLayout ? [...cases, caseOf('Layout', layout, capture.notes)] : cases,
  };
}

function pairSuite({ comparison, findings }: PairEntry): Suite {
  return { name: comparison.captures.join(' and '), cases: [caseOf('Comparison', findings)] };
}

function counts(cases: readonly TestCase[]): Markup {
  const count = (outcome: TestCase['outcome']) => cases.filter((each) => each.outcome === outcome).length;
  return markup`tests="${cases.length}" failures="${count('failure')}" errors="${count('error')}" skipped="${count('skipped')}"`;
}

function caseElement(suite: string, { name, outcome, message, type, lines }: TestCase): Markup {
  const body =
    outcome === 'failure' || outcome === 'error'
      ? markup`<${outcome} message="${message}" type="${type}">${multiline(lines)}</${outcome}>`
      : [
          outcome === 'skipped' && markup`<skipped message="${message}"/>`,
          lines.length > 0 && markup`<system-out>${multiline(lines)}</system-out>`,
        ];
  return markup`    <testcase classname="${suite}" name="${name}">${body}</testcase>\n`;
}

function suiteElement({ name, cases }: Suite): Markup {
  const elements = cases.map((each) => caseElement(name, each));
  return markup`  <testsuite name="${name}" ${counts(cases)}>\n${elements}  </testsuite>\n`;
}

export function renderJunit(report: Report, framework: Framework | null): string {
  const { screens, pairs } = digest(report, { framework, order: 'as-given' });
  const suites: Suite[] = [
    ...screens.map(screenSuite),
    ...pairs.map(pairSuite),
    ...report.errors.map(({ name, message }): Suite => ({
      name,
      cases: [{ name: 'Input', outcome: 'error', message, type: 'not-checked', lines: [message] }],
    })),
  ];
  const totals = counts(suites.flatMap(({ cases }) => cases));
  const root = markup`<testsuites name="Edgewise" ${totals}>\n${suites.map(suiteElement)}</testsuites>`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root.source}\n`;
}
