import { Zap } from 'lucide-react';
import type { ReactNode } from 'react';
import { barStyle } from '#app/advice/bar-style';
import type { Recommendation } from '#app/model/bar';
import { formatRatio } from '#app/model/color/contrast';
import type { Style } from '#app/model/style';
import { describeStyle } from '#app/advice/style-wording';
import type { Capture } from '#app/model/capture';
import type { BarName } from '#app/model/terms';
import { attempt } from '../engine/client';
import { getState, setState } from '../store';
import { Button } from '../ui/controls';
import { FixCode } from '../ui/lazy-fix-code';

/** The Push tab shows the result, or how to add a companion if there is none. */
function tryIt(style: Style): void {
  const { companion } = getState();
  setState({ inspectorTab: 'push' });
  if (companion.app) void attempt('tryStyle', { ...companion.style, ...style });
}

interface Props {
  readonly capture: Capture;
  readonly name: BarName;
  readonly style: Recommendation;
  readonly live: boolean;
  readonly children?: ReactNode;
}

export function Advice({ capture, name, style: recommendation, live, children }: Props) {
  const style = barStyle({ ...capture, [name]: { ...capture[name], recommendation } }, name);
  return (
    <div className="advice stack">
      <div className="row">
        <h3 className="grow">
          Use {describeStyle(recommendation)}{' '}
          <span className="gain">→ {formatRatio(recommendation.contrast)}</span>
        </h3>
        {live && (
          <Button icon={Zap} title="Push this style to the running app" onClick={() => tryIt(style)}>
            Try it
          </Button>
        )}
      </div>
      {children}
      <FixCode screen={capture} fix={{ style }} />
    </div>
  );
}
