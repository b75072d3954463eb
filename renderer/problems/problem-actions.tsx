import type { Finding } from '#app/model/finding';
import { RefreshCw, Zap } from 'lucide-react';
import { useState } from 'react';
import { remedyFor } from '#app/advice/remedy';
import { appThemeOf } from '#app/advice/themed-style';
import { subjectOf } from '#app/audit/faults';
import { withAccepted, withReopened } from '#app/audit/notes';
import type { Problem } from '#app/audit/problems';
import { changeNotes, currentAudit } from '../engine/audit';
import { attempt } from '../engine/client';
import { tryIt } from '../live/push/try-it';
import { useDeviceReady, useStore } from '../store';
import { Button } from '../ui/controls';
import { Prompt } from '../ui/parts';
import { toast } from '../ui/toasts';

async function checkAgain({ screenIds, lead: { capture, finding } }: Problem): Promise<void> {
  const isDone = capture.device
    ? Boolean(await attempt('checkAgain', { screenIds }))
    : (await attempt('refreshProject', null)) !== undefined;
  if (!isDone) return;
  const { report, problems } = currentAudit();
  const isSame = (screenId: string, other: Finding) =>
    screenIds.includes(screenId) && subjectOf(other) === subjectOf(finding);
  const isOpen = problems.some(({ occurrences }) =>
    occurrences.some((each) => isSame(each.capture.screenId, each.finding)),
  );
  const isFixed = !isOpen && report.fixed?.some((each) => isSame(each.screenId, each.finding));
  toast(`Checked again.${isOpen ? ' The problem is still open.' : isFixed ? ' It is fixed.' : ''}`);
}

export function ProblemActions({ problem }: { problem: Problem }) {
  const { finding, capture } = problem.lead;
  const ready = useDeviceReady();
  const idle = useStore((state) => state.task === null);
  const [asking, setAsking] = useState(false);
  const remedy = remedyFor(finding, capture, problem.variants);
  const style = capture.device && remedy && 'style' in remedy ? remedy.style[appThemeOf(capture)] : undefined;
  const accept = (reason: string) =>
    changeNotes('accepting a problem', (notes) => withAccepted(notes, problem, reason));
  return (
    <div className="row wrap">
      {style && (
        <Button
          icon={Zap}
          disabled={!ready || !idle}
          title="Push this fix to the running app"
          onClick={() => void tryIt(style, capture.theme)}
        >
          Try it
        </Button>
      )}
      <Button
        icon={RefreshCw}
        disabled={!idle || (capture.device !== null && !ready)}
        title={
          capture.device ? 'After a rebuild, go to this screen and measure it again' : 'Read the folder again'
        }
        onClick={() => void checkAgain(problem)}
      >
        Check again
      </Button>
      {problem.accepted === undefined ? (
        problem.severity !== 'info' && <Button onClick={() => setAsking(true)}>Accept…</Button>
      ) : (
        <Button onClick={() => changeNotes('reopening a problem', (notes) => withReopened(notes, problem))}>
          Reopen
        </Button>
      )}
      {asking && (
        <Prompt
          title="Accept this problem"
          label="Why it may stay. The reason goes into reports and the baseline."
          action="Accept"
          onSubmit={accept}
          onClose={() => setAsking(false)}
        />
      )}
    </div>
  );
}
