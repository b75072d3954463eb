import { Check, CircleHelp, FlaskConical, Info, Minus, TriangleAlert, X } from 'lucide-react';
import { verdictOf, type Verdict } from '#app/audit/verdict';
import type { Capture } from '#app/model/capture';
import type { BarName } from '#app/model/terms';
import { figureOf, standingIn, VERDICTS } from '#app/report/bar-wording';
import { caveatsOf, VERDICT_BADGES, verdictBadge } from '#app/report/verdict-wording';

/** Each has a shape and a word as well as a colour. */
export const VERDICT_ICONS = {
  pass: Check,
  'bars-pass': Check,
  fail: X,
  known: TriangleAlert,
  warning: TriangleAlert,
  pushed: FlaskConical,
  system: Info,
  unknown: CircleHelp,
  absent: Minus,
};

export function BarVerdict({ capture, name }: { capture: Capture; name: BarName }) {
  const standing = standingIn(capture, name);
  const [Icon, { tone, text }] = [VERDICT_ICONS[standing], VERDICTS[standing]];
  return (
    <span className={`chip large tone-${tone}`} data-verdict={capture[name].verdict}>
      <Icon aria-hidden />
      {[figureOf(capture[name]), text].filter(Boolean).join(' · ')}
    </span>
  );
}

/** One verdict for the bars and the layout together. */
export function CaptureVerdict({ capture }: { capture: Capture }) {
  const verdict = verdictOf(capture);
  const [Icon, { tone, text }] = [VERDICT_ICONS[verdict], verdictBadge(capture)];
  return (
    <span className={`chip tone-${tone}`} data-whole={verdict} title={caveatsOf(capture).join('\n')}>
      <Icon aria-hidden />
      {text}
    </span>
  );
}

/** The same where there is room only for its shape. */
export function VerdictMark({ verdict }: { verdict: Verdict }) {
  const [Icon, { tone, text }] = [VERDICT_ICONS[verdict], VERDICT_BADGES[verdict]];
  return (
    <span className={`mark tone-${tone}`} role="img" aria-label={text} title={text} data-whole={verdict}>
      <Icon aria-hidden />
    </span>
  );
}
