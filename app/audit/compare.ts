import { withAdvice } from '../advice/advise';
import { diagnosePair } from '../diagnose/diagnose';
import { pairFindings, worseFirst } from '../findings/pair-findings';
import type { Capture, Comparison } from '../model/capture';
import { groupBy } from '../model/group-by';
import { conditionsOf, variantKey } from './variants';

/** What only a pair can show. The order of the two does not matter. */
export function compareCaptures(a: Capture, b: Capture): Comparison {
  const findings = pairFindings(a, b).map((finding) =>
    withAdvice(diagnosePair(finding, a, b), worseFirst(finding, a, b)[0]),
  );
  return { captures: [a.name, b.name], findings };
}

const FIRST_PLACES = { theme: ['light', ''], rotation: ['0°'], moment: [''] };

/** Each capture with the light or upright one that differs from it on that axis alone. */
function pairsOn(axis: keyof typeof FIRST_PLACES, captures: readonly Capture[]): [Capture, Capture][] {
  const placeOf = (capture: Capture) => conditionsOf(capture)[axis];
  return [...groupBy(captures, (capture) => variantKey(capture, axis)).values()].flatMap((group) => {
    const firsts = FIRST_PLACES[axis].flatMap((place) => group.find((each) => placeOf(each) === place) ?? []);
    const base = firsts[0] ?? group[0];
    return group
      .filter((each) => placeOf(each) !== placeOf(base))
      .map((each): [Capture, Capture] => [base, each]);
  });
}

/** Compares the variants of each screen that differ only in theme or only in rotation. */
export function compareVariants(captures: readonly Capture[]): Comparison[] {
  const own = captures.filter(({ pushedStyle }) => !pushedStyle);
  const withVariants = [...groupBy(own, ({ screenId }) => screenId).values()]
    .filter(({ length }) => length > 1)
    .flat();
  const compareOn = (axis: keyof typeof FIRST_PLACES) =>
    pairsOn(axis, withVariants).map(([a, b]) => compareCaptures(a, b));
  // Two moments of one screen are worth a mention only if its shade was lost between them.
  return [
    ...compareOn('theme'),
    ...compareOn('rotation'),
    ...compareOn('moment').filter(({ findings }) => findings.length > 0),
  ];
}

/** Adds the pairs that are not compared yet, as those that shards took apart. */
export function withMissingPairs(
  captures: readonly Capture[],
  comparisons: readonly Comparison[],
): Comparison[] {
  const keyOf = ({ captures: names }: Comparison) => [...names].sort().join('\n');
  const known = new Set(comparisons.map(keyOf));
  return [...comparisons, ...compareVariants(captures).filter((comparison) => !known.has(keyOf(comparison)))];
}
