import { facts, type Diagnosis } from '../suspect';

export const taskbar: Diagnosis = ({ finding, bar, capture }) => {
  if (bar !== 'navigationBar' || !capture.display.taskbar || finding.element) return null;
  return {
    id: 'taskbar',
    message:
      "This is the system's taskbar. It follows the system's theme, not the app's, and no code can change it.",
    evidence: facts(
      'The device lists a taskbar as its navigation bar',
      capture.theme && `The system's theme is ${capture.theme}`,
    ),
  };
};
