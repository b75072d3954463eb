import { isRotated } from '../../findings/pairs/differences';
import { describeLook, type Diagnosis } from '../suspect';

export const resetOnRotation: Diagnosis = ({ finding, bar, capture, other }) => {
  if (finding.rule !== 'style-lost' || !other || !isRotated(capture, other)) return null;
  return {
    id: 'reset-on-rotation',
    message: 'The shade was set once, and turning the screen reset it.',
    evidence: [describeLook(other, bar), describeLook(capture, bar)],
  };
};
