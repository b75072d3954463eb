import type { Capture, Comparison, Fixed } from '../model/capture';
import { compareCaptures } from './compare';
import { couldShow, isFixedIn } from './faults';

/** After this long a changed shade is as likely to come from a new build as from another screen. */
const SAME_SITTING_MS = 10 * 60 * 1000;

export interface Dated {
  readonly createdAt: string;
  readonly capture: Capture;
}

/** What became of the findings of captures that were taken alike. */
export interface History {
  /** The latest capture, and any earlier one with a fault that nothing since has checked. */
  readonly current: Capture[];
  readonly earlier: Capture[];
  readonly fixed: Fixed[];
  /** The latest capture against the one before, if its shade has gone wrong since. */
  readonly relapse: Comparison | null;
}

function relapseOf([latest, previous]: readonly Dated[]): Comparison | null {
  if (!latest?.capture.device || !previous) return null;
  if (Date.parse(latest.createdAt) - Date.parse(previous.createdAt) > SAME_SITTING_MS) return null;
  const { captures, findings } = compareCaptures(previous.capture, latest.capture);
  const lost = findings.filter(({ bar = 'statusBar' }) => latest.capture[bar].verdict === 'fail');
  return lost.length > 0 ? { captures, findings: lost } : null;
}

export function historyOf(newestFirst: readonly Dated[]): History {
  const history: History = { current: [], earlier: [], fixed: [], relapse: relapseOf(newestFirst) };
  const later: Capture[] = [];
  for (const { capture } of newestFirst) {
    const faults = capture.findings.filter(({ severity }) => severity !== 'info');
    const unchecked = faults.filter((finding) => !later.some((each) => couldShow(each, finding)));
    const isReplaced = (each: Capture['findings'][number]) =>
      faults.includes(each) && !unchecked.includes(each);
    if (later.length === 0) history.current.push(capture);
    else if (unchecked.length > 0 && !capture.pushedStyle)
      history.current.push({ ...capture, findings: capture.findings.filter((each) => !isReplaced(each)) });
    else history.earlier.push({ ...capture, superseded: true });

    for (const finding of faults) {
      const checker = later.find((each) => couldShow(each, finding));
      if (checker && isFixedIn(checker, finding))
        history.fixed.push({ capture: checker.name, screenId: capture.screenId, finding });
    }
    later.push(capture);
  }
  return history;
}
