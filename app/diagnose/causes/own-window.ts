import { isActivity, type AppWindow } from '../../model/app-window';
import { FLAG_NAMES, isUnreadable, type Diagnosis } from '../suspect';

export const ownWindow: Diagnosis = ({ finding, bar, capture, window }) => {
  const activity = capture.app?.windows?.find(isActivity);
  if (!window || !activity || window === activity || capture[bar].owner !== 'app') return null;
  if (!isUnreadable(finding) && finding.rule !== 'bar-seam') return null;
  const shadeOf = (each: AppWindow) =>
    each.lightAppearance[bar] || each.lightLegacyFlag[bar] ? 'dark' : 'light';
  const [front, behind] = [shadeOf(window), shadeOf(activity)];
  // A dialog that does not cover the bar leaves it to the activity.
  if (front === behind || (capture[bar].icons ?? capture.app?.requestedIcons[bar]) !== front) return null;
  const describe = (each: AppWindow) =>
    `ty=${each.type}, with${shadeOf(each) === 'dark' ? '' : 'out'} apr=${FLAG_NAMES[bar].appearance}`;
  return {
    id: 'own-window',
    message: `A dialog or sheet is in front, in a window of its own that asks for ${front} icons. The ${behind} icons set on the activity do not reach it.`,
    evidence: [`Focused window: ${describe(window)}`, `Its activity: ${describe(activity)}`],
  };
};
