import { frameworkKey, frameworkOf } from '#app/contract/preferences';
import type { Capture } from '#app/model/capture';
import { FRAMEWORK_LABELS, frameworkSchema, frameworksFor, type Framework } from '#app/model/frameworks';
import { prefer } from '../engine/client';
import { getState, useStore } from '../store';
import { Select } from './controls';

export function useFramework(capture: Capture): Framework {
  return useStore(({ preferences, project, companion: { app } }) => {
    // iOS does not say which app is in front.
    const isItsOwn = capture.app ? capture.app.id === app?.app.id : capture.device !== null;
    const declared = isItsOwn ? frameworkSchema.safeParse(app?.framework).data : undefined;
    return frameworkOf(capture, preferences, project?.id, declared);
  });
}

/** The choice is kept for this capture's app, and is the start for one whose framework is not known. */
export function FrameworkSelect({ capture }: { capture: Capture }) {
  const choices = frameworksFor(capture.platform).map((value) => ({ value, label: FRAMEWORK_LABELS[value] }));
  const choose = (framework: Framework) => {
    const { preferences, project } = getState();
    const key = frameworkKey(capture, project?.id);
    prefer({ framework, frameworks: { ...preferences.frameworks, [key]: framework } });
  };
  return <Select label="Framework" value={useFramework(capture)} choices={choices} onChange={choose} />;
}
