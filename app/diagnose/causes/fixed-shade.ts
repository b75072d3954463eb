import { backdropChanged } from '../../findings/pairs/differences';
import { describeLook, facts, type Diagnosis } from '../suspect';

export const fixedShade: Diagnosis = ({ finding, bar, capture, other }) => {
  if (finding.rule !== 'style-ignores-theme' || !other || !backdropChanged(capture[bar], other[bar]))
    return null;
  // Two screenshots of one theme may differ only in what is behind the bar.
  if (capture.theme === other.theme && capture.appTheme === other.appTheme) return null;
  const asked = capture.app?.requestedIcons[bar];
  return {
    id: 'fixed-shade',
    message: `The icons' shade is fixed at ${other[bar].icons ?? 'one value'}, while the backdrop follows the theme.`,
    evidence: facts(
      describeLook(other, bar),
      describeLook(capture, bar),
      asked &&
        asked === other.app?.requestedIcons[bar] &&
        `The window asks for ${asked} icons in both themes`,
    ),
  };
};
