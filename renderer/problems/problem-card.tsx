import { ChevronDown, ChevronRight } from 'lucide-react';
import { useState } from 'react';
import type { Problem } from '#app/audit/problems';
import { groupBy } from '#app/model/group-by';
import { describePlaces, titleOf } from '#app/report/problem-wording';
import { VariantGrid } from '../compare/variant-grid';
import { useAudit } from '../engine/audit';
import { openCapture } from '../store';
import { Explanation, SeverityChip } from '../ui/finding-text';
import { FixCode } from '../ui/fix-code';
import { ProblemActions } from './problem-actions';
import { ProblemPicture } from './problem-picture';

const PLACES_AT_FIRST = 6;

/** A link to the worst capture of each screen that has the problem. */
function Places({ problem }: { problem: Problem }) {
  const { ids } = useAudit();
  const [showsAll, setShowsAll] = useState(false);
  const places = [...groupBy(problem.occurrences, ({ capture }) => capture.screenId).values()];
  const shown = showsAll ? places : places.slice(0, PLACES_AT_FIRST);
  if (places.length === 1) return null;
  return (
    <p className="places row wrap">
      <span className="muted">On</span>
      {shown.map(([{ capture }]) => (
        <button
          key={capture.name}
          type="button"
          className="link"
          onClick={() => openCapture(ids.get(capture.name) ?? null)}
        >
          <bdi>{capture.screenName}</bdi>
        </button>
      ))}
      {shown.length < places.length && (
        <button type="button" className="link" onClick={() => setShowsAll(true)}>
          {`And ${places.length - shown.length} more`}
        </button>
      )}
    </p>
  );
}

function Body({ problem }: { problem: Problem }) {
  const { lead, variants } = problem;
  const { finding, capture } = lead;
  return (
    <div className="problem-body">
      <ProblemPicture occurrence={lead} />
      <div className="stack">
        <p>{finding.message}</p>
        <Explanation finding={finding} />
        <ProblemActions problem={problem} />
        <Places problem={problem} />
        {finding.bar && !finding.element && (
          <VariantGrid captures={variants} bars={[finding.bar]} onPick={openCapture} />
        )}
        <FixCode screen={capture} fix={{ finding, variants }} />
      </div>
    </div>
  );
}

export function ProblemCard({
  problem,
  unfolded,
  onToggle,
}: {
  problem: Problem;
  unfolded: boolean;
  onToggle: () => void;
}) {
  const title = titleOf(problem.lead.finding);
  const Chevron = unfolded ? ChevronDown : ChevronRight;
  return (
    <article className="problem" aria-label={title}>
      <h3>
        <button type="button" className="problem-heading" aria-expanded={unfolded} onClick={onToggle}>
          <SeverityChip finding={problem.lead.finding} />
          <bdi className="grow">
            {title} {problem.cause && <code className="muted">{problem.cause.id}</code>}
          </bdi>
          <bdi className="hint">{describePlaces(problem)}</bdi>
          <Chevron aria-hidden className="muted" />
        </button>
      </h3>
      {unfolded && <Body problem={problem} />}
    </article>
  );
}
