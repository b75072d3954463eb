import type { Framework } from '../model/frameworks';
import { digest, type FindingEntry, type PairEntry, type ScreenEntry } from './digest';
import { markup, multiline, type Markup } from './markup';
import { failsRun } from '../audit/outcome';
import type { Report } from '../model/capture';
import { severityBadge } from './summary';
import { verdictOf, type Verdict } from '../audit/verdict';
import { caveatsOf } from './verdict-wording';

interface TestCase {
  readonly name: string;
  readonly outcome: 'passed' | 'failure' | 'error' | 'skipped';
  readonly message?: string;
  readonly type?: string;
  readonly lines: readonly string[];
}

interface Suite {
  readonly name: string;
  readonly verdict?: Verdict;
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

function passOnlyIf(isProven: boolean, result: TestCase, message: string): TestCase {
  return isProven || result.outcome !== 'passed' ? result : { ...result, outcome: 'skipped', message };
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
    return passOnlyIf(capture[name].verdict !== 'unknown', result, badge.text);
  });
  const layout = findings.filter((entry) => barOf(entry) === undefined);
  const all = [
    ...cases,
    passOnlyIf(capture.checked.layout, caseOf('Layout', layout, caveatsOf(capture)), 'Not checked'),
  ];
  return {
    name: capture.name,
    verdict: verdictOf(capture),
    cases: all.map((each) => passOnlyIf(!capture.pushedStyle, each, 'Taken under a test style')),
  };
}

function pairSuite({ comparison, findings }: PairEntry): Suite {
  return { name: comparison.captures.join(' and '), cases: [caseOf('Comparison', findings)] };
}

const count = (cases: readonly TestCase[], outcome: TestCase['outcome']) =>
  cases.filter((each) => each.outcome === outcome).length;

/** Without `skipped`, which Jenkins's schema allows on a suite and not on the root. */
function counts(cases: readonly TestCase[]): Markup {
  return markup`tests="${cases.length}" failures="${count(cases, 'failure')}" errors="${count(cases, 'error')}"`;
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

function suiteElement({ name, verdict, cases }: Suite): Markup {
  const elements = cases.map((each) => caseElement(name, each));
  const properties =
    verdict && markup`    <properties><property name="verdict" value="${verdict}"/></properties>\n`;
  return markup`  <testsuite name="${name}" ${counts(cases)} skipped="${count(cases, 'skipped')}">\n${properties}${elements}  </testsuite>\n`;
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
