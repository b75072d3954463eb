import type { Diagnosis } from '../suspect';

export const keyboardMode: Diagnosis = ({ finding, window }) => {
  if (finding.rule !== 'input-under-keyboard' || window?.keyboardMode !== 'nothing') return null;
  return {
    id: 'keyboard-mode',
    message:
      'The window asks Android to do nothing about the keyboard, and the app makes no room for it either.',
    evidence: ['sim={adjust=nothing}'],
  };
};
