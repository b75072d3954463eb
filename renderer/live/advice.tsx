import { SunMoon, Zap } from 'lucide-react';
import type { ReactNode } from 'react';
import { describeStyle } from '#app/advice/style-wording';
import { styleFor } from '#app/advice/themed-style';
import type { Recommendation } from '#app/model/bar';
import type { Capture } from '#app/model/capture';
import { formatRatio } from '#app/model/color/contrast';
import type { Finding } from '#app/model/finding';
import type { BarName } from '#app/model/terms';
import { attempt } from '../engine/client';
import { showView, useStore } from '../store';
import { Button } from '../ui/controls';
import { FixCode } from '../ui/lazy-fix-code';
import { tryIt } from './push/try-it';
import { useVariants } from './variants';

/** With no companion a fix cannot be proved, but the other theme can be measured, so that the code suits both. */
function CheckOtherTheme() {
  const themes = useStore(({ controls, companion }) =>
    companion.app ? undefined : controls.settings.theme?.choices,
  );
  const idle = useStore((state) => state.task === null);
  const check = async (theme: string[]) => {
    if (await attempt('sweep', { plan: { theme } })) showView('problems');
  };
  return (
    themes && (
      <div className="row">
        <Button icon={SunMoon} disabled={!idle} onClick={() => void check(themes)}>
          Check the other theme
        </Button>
      </div>
    )
  );
}

interface Props {
  readonly capture: Capture;
  readonly name: BarName;
  readonly style: Recommendation;
  /** What the style cures. Its cause shapes the code. */
  readonly finding?: Finding | undefined;
  readonly live: boolean;
  readonly children?: ReactNode;
}

export function Advice({ capture, name, style: recommendation, finding, live, children }: Props) {
  const style = styleFor(capture, name, recommendation);
  const variants = useVariants(capture);
  return (
    <div className="advice stack">
      <div className="row">
        <h3 className="grow">
          Use {describeStyle(recommendation)}{' '}
          <span className="gain">→ {formatRatio(recommendation.contrast)}</span>
        </h3>
        {live && (
          <Button
            icon={Zap}
            title="Push this style to the running app"
            onClick={() => void tryIt(style, null)}
          >
            Try it
          </Button>
        )}
      </div>
      {children}
      <FixCode screen={capture} fix={finding ? { finding, variants } : { style }} />
      {live && finding && <CheckOtherTheme />}
    </div>
  );
}
