import { Check, CircleHelp, Info, Minus, X } from 'lucide-react';
import type { Bar } from '#app/model/bar';
import { figureOf, standingOf, VERDICTS } from '#app/report/bar-wording';
import type { Capture } from '#app/model/capture';
import { BAR_NAMES, barLabel } from '#app/model/terms';

/** Each has a shape and a word as well as a colour. */
const ICONS = { pass: Check, fail: X, system: Info, unknown: CircleHelp, absent: Minus };

function lookOf(bar: Bar) {
  const standing = standingOf(bar);
  return { icon: ICONS[standing], ...VERDICTS[standing] };
}

export function Verdict({ bar }: { bar: Bar }) {
  const { icon: Icon, tone, text } = lookOf(bar);
  return (
    <span className={`chip large tone-${tone}`} data-verdict={bar.verdict}>
      <Icon aria-hidden />
      {[figureOf(bar), text].filter(Boolean).join(' · ')}
    </span>
  );
}

/** Both bars of a capture, small, for lists. */
export function Verdicts({ capture }: { capture: Capture }) {
  const showing = BAR_NAMES.filter((name) => capture[name].state !== 'absent');
  return (
    <span className="row verdicts">
      {showing.length === 0 && <span className="chip">No bars</span>}
      {showing.map((name) => {
        const { icon: Icon, tone, text } = lookOf(capture[name]);
        const meaning = `${barLabel(name, capture.platform)}: ${text}`;
        return (
          <span key={name} className={`chip tone-${tone}`} title={meaning}>
            <Icon aria-hidden />
            <span className="unseen">{meaning}, </span>
            {figureOf(capture[name])}
          </span>
        );
      })}
    </span>
  );
}
