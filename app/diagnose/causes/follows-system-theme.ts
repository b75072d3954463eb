import { backdropChanged } from '../../findings/pairs/differences';
import { describeLook, type Diagnosis } from '../suspect';

export const followsSystemTheme: Diagnosis = ({ finding, bar, capture, other }) => {
  if (finding.rule !== 'style-ignores-theme' || !other || backdropChanged(capture[bar], other[bar]))
    return null;
  return {
    id: 'follows-system-theme',
    message:
      "The icons follow the system's theme, while the app does not. A bare enableEdgeToEdge() does that, as does an automatic or unset style.",
    evidence: [describeLook(other, bar), describeLook(capture, bar)],
  };
};
