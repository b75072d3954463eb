import { lookUp, type ProjectNotes } from '../model/project';
import { subjectOf } from './faults';
import type { Problem } from './problems';
import { screenIdAfterMerging } from './project';

export function withScreenName(notes: ProjectNotes, screenId: string, name: string): ProjectNotes {
  return { ...notes, screenNames: { ...notes.screenNames, [screenId]: name } };
}

/** The others go into the first, and so does whatever had been merged into them. */
export function withMerged(notes: ProjectNotes, [into, ...others]: readonly string[]): ProjectNotes {
  if (into === undefined) return notes;
  const moved = [
    ...others,
    ...Object.keys(notes.merged).filter((id) => others.includes(lookUp(notes.merged, id) ?? '')),
  ];
  return { ...notes, merged: { ...notes.merged, ...Object.fromEntries(moved.map((id) => [id, into])) } };
}

export function withReopened(notes: ProjectNotes, { occurrences }: Problem): ProjectNotes {
  const own = new Set(
    occurrences.map(({ capture, finding }) => `${capture.screenId}\n${subjectOf(finding)}`),
  );
  const isOwn = ({ screenId, finding }: ProjectNotes['accepted'][number]) =>
    own.has(`${screenIdAfterMerging(notes, screenId)}\n${subjectOf(finding)}`);
  return { ...notes, accepted: notes.accepted.filter((each) => !isOwn(each)) };
}

export function withAccepted(notes: ProjectNotes, problem: Problem, reason: string): ProjectNotes {
  const added = problem.occurrences.map(
    ({ capture: { screenId }, finding: { baseline, traps, ...finding } }) => ({
      screenId,
      finding: { ...finding, accepted: reason },
    }),
  );
  return { ...notes, accepted: [...withReopened(notes, problem).accepted, ...added] };
}

/** A pair takes the place of any that shares a capture with it, so that trying a few leaves one. */
export function withPair(
  notes: ProjectNotes,
  pair: readonly [string, string],
  isKept: boolean,
): ProjectNotes {
  const others = notes.pairs.filter((ids) => !ids.some((id) => pair.includes(id)));
  return { ...notes, pairs: isKept ? [...others, [...pair]] : others };
}

/** Adds what an audit file says to what the user has said here. Where both speak, the user's word stands. */
export function withNotesOf(own: ProjectNotes, other: ProjectNotes): ProjectNotes {
  const both = <T>(a: readonly T[], b: readonly T[]) => [
    ...new Map([...a, ...b].map((each) => [JSON.stringify(each), each])).values(),
  ];
  return {
    screenNames: { ...other.screenNames, ...own.screenNames },
    merged: Object.keys(own.merged).length > 0 ? own.merged : other.merged,
    accepted: both(own.accepted, other.accepted),
    pairs: both(own.pairs, other.pairs),
    links: both(own.links, other.links),
  };
}
