import { useState } from 'react';
import { screenIdAfterMerging } from '#app/audit/project';
import { combinationsOf, SETTING_LABELS, SWEPT_SETTINGS, type SweepPlan } from '#app/model/sweep-plan';
import { attempt } from '../engine/client';
import { getState, setState, showView, useStore } from '../store';
import { Button, Checkbox } from '../ui/controls';
import { labelOfValue } from './device-switches';

async function sweep(plan: SweepPlan): Promise<void> {
  const [first] = (await attempt('sweep', plan))?.ids ?? [];
  const { captures, project } = getState();
  const swept = captures.find(({ id }) => id === first)?.capture.screenId;
  if (!swept || !project) return;
  setState({ screenIds: [screenIdAfterMerging(project.notes, swept)], pickedIds: [] });
  showView('compare');
}

export function SweepForm() {
  const settings = useStore((state) => state.controls.settings);
  const [plan, setPlan] = useState<SweepPlan>({ theme: settings.theme?.choices ?? [] });
  const offered = [...SWEPT_SETTINGS].reverse().filter((name) => settings[name]);
  const count = combinationsOf(plan).length;
  if (offered.length === 0) return <p>Connect a device, or choose the demo phone, to sweep its settings.</p>;

  return (
    <form method="dialog" className="stack" onSubmit={() => void sweep(plan)}>
      <p className="muted">
        Captures this screen in every combination that you tick, then puts the device&apos;s settings back. A
        row with no tick stays as it is.
      </p>
      {offered.map((name) => {
        const choices = settings[name]?.choices ?? [];
        const isTicked = (value: string) => plan[name]?.includes(value) ?? false;
        const tick = (value: string, ticked: boolean) =>
          setPlan({ ...plan, [name]: choices.filter((each) => (each === value ? ticked : isTicked(each))) });
        return (
          <div key={name} className="setting" role="group" aria-label={SETTING_LABELS[name]}>
            {SETTING_LABELS[name]}
            <div className="row wrap">
              {choices.map((value) => (
                <Checkbox key={value} checked={isTicked(value)} onChange={(ticked) => tick(value, ticked)}>
                  {labelOfValue(name, value)}
                </Checkbox>
              ))}
            </div>
          </div>
        );
      })}
      <Button type="submit" look="primary">
        {count === 1 ? 'Capture 1 variant' : `Capture ${count} variants`}
      </Button>
    </form>
  );
}
