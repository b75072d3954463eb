import type { Report } from '../model/capture';
import { excuseRestated } from './baseline';
import { withMissingPairs } from './compare';

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
}

/** Deals the items out in turn, so that shards differ in size by one at most. */
export function takeShard<T>(items: readonly T[], shard: Shard | undefined): T[] {
  return items.filter((_, position) => !shard || position % shard.count === shard.index - 1);
}

function withoutRepeats<T>(items: readonly T[]): T[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

/** By code unit, so that the order is the same in every locale. */
export const byName = (a: { name: string }, b: { name: string }): number =>
  Number(a.name > b.name) - Number(a.name < b.name);

/** Captures come out in order of name, so the result is the same however the work was split. */
export function mergeReports(reports: readonly Report[]): Report {
  const captures = withoutRepeats(reports.flatMap((report) => report.captures)).sort(byName);
  const compared = withoutRepeats(reports.flatMap(({ comparisons = [] }) => comparisons));
  const comparisons = withMissingPairs(captures, compared);
  const named = new Map(captures.map((capture) => [capture.name, capture]));
  const fixed = withoutRepeats(reports.flatMap((report) => report.fixed ?? []));
  return {
    schemaVersion: 1,
    captures,
    comparisons: comparisons.map((pair) => excuseRestated(pair, named)),
    ...(fixed.length > 0 && { fixed }),
    errors: withoutRepeats(reports.flatMap(({ errors }) => errors)).sort(byName),
    ...(reports.some(({ partial }) => partial) && { partial: true }),
  };
}
