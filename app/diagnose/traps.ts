import { isUnreadable, type Suspect } from './suspect';

const IOS = [
  "A style that is unset or automatic follows the system's theme, even in an app that has only one.",
  'A navigation or tab controller answers for its children, unless it forwards childForStatusBarStyle.',
  "With UIViewControllerBasedStatusBarAppearance set to NO, a controller's style is ignored.",
];
const ANDROID = [
  'From Android 15, an app that targets SDK 35 has its bar colours ignored.',
  "A bare enableEdgeToEdge() follows the system's theme, not the app's.",
  "A dialog or sheet has a window of its own, which the activity's style does not reach.",
];

/** Where no window can be asked why its bar fails, what usually lies behind it. */
export function trapsFor({ finding, capture, window }: Suspect): string[] | null {
  if (window || !isUnreadable(finding) || finding.severity === 'info') return null;
  return capture.platform === 'ios' ? IOS : ANDROID;
}
