import { failsAt } from '../audit/outcome';
import { verdictOf, type Verdict } from '../audit/verdict';
import type { Capture, Report } from '../model/capture';
import type { Finding } from '../model/finding';
import { BAR_NAMES } from '../model/terms';
import { describeBar } from './bar-wording';
import { markup, multiline, type Markup } from './markup';
import { explanationOf, severityBadge } from './problem-wording';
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
function findingLines(finding: Finding): string[] {
  const { rule, message, fix } = finding;
  return [
    `${severityBadge(finding).text} ${rule}: ${message}`,
    ...explanationOf(finding).map(({ label, lines }) => `${label}: ${lines.join('; ')}`),
    ...(fix ? ['', ...fix.code.split('\n'), '', ...fix.notes] : []),
  ];
}

function caseOf(
  { failOn }: Report,
  name: string,
  findings: readonly Finding[],
  facts: readonly string[] = [],
): TestCase {
  // A run that never fails still shows its errors as failures here.
  const failure = findings.find((finding) => failsAt(failOn === 'warning' ? failOn : 'error', finding));
  const lines = [...facts, ...findings.flatMap(findingLines)];
  return failure
    ? { name, outcome: 'failure', message: failure.message, type: failure.rule, lines }
    : { name, outcome: 'passed', lines };
}

function passOnlyIf(isProven: boolean, result: TestCase, message: string): TestCase {
  return isProven || result.outcome !== 'passed' ? result : { ...result, outcome: 'skipped', message };
}

/** A screen's cases keep their names from run to run, so that CI can follow each one's history. */
function screenSuite(report: Report, capture: Capture): Suite {
  const barOf = ({ element, bar }: Finding) => (element ? undefined : bar);
  const caseFor = (label: string, bar: Finding['bar'], facts: readonly string[]) => {
    const fixed = (report.fixed ?? []).filter(
      (each) => each.capture === capture.name && barOf(each.finding) === bar,
    );
    const findings = capture.findings.filter((finding) => barOf(finding) === bar);
    return caseOf(report, label, findings, [
      ...facts,
      ...fixed.map(({ finding }) => `fixed ${finding.rule}: ${finding.message}`),
    ]);
  };
  const bars = BAR_NAMES.map((name) => {
    const { label, badge } = describeBar(capture, name);
    return passOnlyIf(capture[name].verdict !== 'unknown', caseFor(label, name, [badge.text]), badge.text);
  });
  const layout = passOnlyIf(
    capture.checked.layout && !capture.gaps,
    caseFor('Layout', undefined, caveatsOf(capture)),
    capture.checked.layout ? 'Not all checked' : 'Not checked',
  );
  return {
    name: capture.name,
    verdict: verdictOf(capture),
    cases: [...bars, layout].map((each) =>
      passOnlyIf(!capture.pushedStyle, each, 'Taken under a test style'),
    ),
  };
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

export function renderJunit(report: Report): string {
  const suites: Suite[] = [
    ...report.captures.filter(({ superseded }) => !superseded).map((capture) => screenSuite(report, capture)),
    ...(report.comparisons ?? []).map(({ captures, findings }) => ({
      name: captures.join(' and '),
      cases: [caseOf(report, 'Comparison', findings)],
    })),
    ...report.errors.map(({ name, message }): Suite => ({
      name,
      cases: [{ name: 'Input', outcome: 'error', message, type: 'not-checked', lines: [message] }],
    })),
  ];
  const totals = counts(suites.flatMap(({ cases }) => cases));
  const root = markup`<testsuites name="Edgewise" ${totals}>\n${suites.map(suiteElement)}</testsuites>`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root.source}\n`;
}
