import { FLAG_NAMES, isUnreadable, type Diagnosis } from '../suspect';

/** Before it the view flag is the only way to ask, and so contradicts nothing. */
const FIRST_API_WITH_APPEARANCE = 30;

export const legacyFlag: Diagnosis = ({ finding, bar, capture, window }) => {
  const apiLevel = capture.device?.apiLevel ?? 0;
  if (!isUnreadable(finding) || apiLevel < FIRST_API_WITH_APPEARANCE || capture[bar].owner !== 'app')
    return null;
  if (!window?.lightLegacyFlag[bar] || window.lightAppearance[bar]) return null;
  if ((capture[bar].icons ?? capture.app?.requestedIcons[bar]) !== 'dark') return null;
  const { legacy, appearance } = FLAG_NAMES[bar];
  return {
    id: 'legacy-flag',
    message: `The window still carries the old view flag for dark icons, which a theme can set. On API ${apiLevel} it can outlive a call to the insets controller.`,
    evidence: [`vsysui=${legacy} is set`, `apr=${appearance} is not`],
  };
};
