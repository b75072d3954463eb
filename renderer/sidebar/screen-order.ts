import type { AuditScreen } from '#app/audit/project';
import { verdictSchema, type Verdict } from '#app/audit/verdict';

const collator = new Intl.Collator(undefined, { numeric: true });
const byName = (a: AuditScreen, b: AuditScreen) => collator.compare(a.name, b.name);
const rankOf = ({ verdict }: AuditScreen) => verdictSchema.options.indexOf(verdict);

export const SORTS = {
  worst: { label: 'Worst first', compare: (a, b) => rankOf(a) - rankOf(b) || byName(a, b) },
  name: { label: 'By name', compare: byName },
  newest: { label: 'Newest', compare: (a, b) => b.updatedAt.localeCompare(a.updatedAt) },
} satisfies Record<string, { label: string; compare(a: AuditScreen, b: AuditScreen): number }>;

export const FILTERS = {
  all: { label: 'All', verdicts: verdictSchema.options },
  failing: { label: 'Failing', verdicts: ['fail', 'known', 'warning'] },
  unchecked: { label: 'Unchecked', verdicts: ['unknown', 'pushed'] },
  passing: { label: 'Passing', verdicts: ['pass', 'bars-pass'] },
} satisfies Record<string, { label: string; verdicts: readonly Verdict[] }>;

export interface Query {
  readonly text: string;
  readonly filter: keyof typeof FILTERS;
  readonly sort: keyof typeof SORTS;
}

/** Every word has to be in the screen's name, or in a capture's name, note or rules. */
export function screensMatching(
  screens: readonly AuditScreen[],
  { text, filter, sort }: Query,
): AuditScreen[] {
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  const verdicts: readonly Verdict[] = FILTERS[filter].verdicts;
  const hasWords = ({ name, captures }: AuditScreen) => {
    const said = captures.map((each) => [each.name, each.annotation, each.findings.map(({ rule }) => rule)]);
    const all = [name, said].join().toLowerCase();
    return words.every((word) => all.includes(word));
  };
  return screens
    .filter((screen) => verdicts.includes(screen.verdict) && (words.length === 0 || hasWords(screen)))
    .sort(SORTS[sort].compare);
}
