import { isRotated } from '../../findings/pairs/differences';
import { describeLook, type Diagnosis } from '../suspect';

export const leftBehind: Diagnosis = ({ finding, bar, capture, other }) => {
  if (finding.rule !== 'style-lost' || !other || isRotated(capture, other)) return null;
  return {
    id: 'left-behind',
    message:
      "The shade changed while the backdrop did not. This screen sets no style of its own, so another screen's was left behind.",
    evidence: [describeLook(other, bar), describeLook(capture, bar)],
  };
};
