import { gapsOf, verdictOf, type Verdict } from '../audit/verdict';
import type { Capture, Gap } from '../model/capture';
import type { Style } from '../model/style';
import type { Badge } from './bar-wording';

export const VERDICT_BADGES: Record<Verdict, Badge> = {
  fail: { tone: 'error', text: 'Fails' },
  known: { tone: 'warning', text: 'Known errors' },
  warning: { tone: 'warning', text: 'Warnings' },
  pushed: { tone: 'warning', text: 'Test style' },
  unknown: { tone: 'info', text: 'Cannot tell' },
  'bars-pass': { tone: 'pass', text: 'Bars pass' },
  pass: { tone: 'pass', text: 'Passes' },
};

export function verdictBadge(capture: Capture): Badge {
  const verdict = verdictOf(capture);
  const badge = VERDICT_BADGES[verdict];
  return capture.pushedStyle && verdict !== 'pushed'
    ? { ...badge, text: `${badge.text} · Test style` }
    : badge;
}

export const describeGap = ({ part, reason }: Gap): string => `${part} (${reason})`;

/** Such as `statusIcons dark, statusScrim #000000 at 40%`. */
export function listStyle(style: Style): string {
  return Object.entries(style)
    .map(([field, value]) =>
      typeof value === 'object'
        ? `${field} ${value.color} at ${Math.round(value.alpha * 100)}%`
        : `${field} ${String(value)}`,
    )
    .join(', ');
}

/** What a reader has to know before trusting the verdict, a sentence each. */
export function caveatsOf(capture: Capture): string[] {
  const gaps = gapsOf(capture);
  return [
    ...(capture.pushedStyle
      ? [
          `Taken under a test style (${listStyle(capture.pushedStyle)}), so this is not how the app itself looks.`,
        ]
      : []),
    ...(gaps.length > 0 ? [`Not checked: ${gaps.map(describeGap).join(', ')}.`] : []),
    ...capture.notes,
  ];
}
