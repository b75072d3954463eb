import type { Capture } from '../model/capture';
import type { CauseId, Finding } from '../model/finding';
import { remedyFor, type Remedy } from './remedy';
import { describeFix } from './style-wording';
import { appThemeOf, likelyStyle } from './themed-style';

const BY_CAUSE: Partial<Record<string, string>> = {
  'fixed-shade': "Take the shade from the app's own theme state.",
  'follows-system-theme': "Take both bars' shade from the app's own theme state, not the system's.",
  'left-behind': 'Have this screen set its own style whenever it comes to the front.',
  'reset-on-rotation': 'Set the style again after a rotation.',
  'painted-bar': "Give the bar the app's own colour, with icons to suit, in a style of your own.",
  'old-webview':
    'Pad by the CSS variables that the host injects, or keep the WebView clear of the bars natively.',
} satisfies Partial<Record<CauseId, string>>;

const BY_KIND: Record<Exclude<Remedy['kind'], 'style'>, string> = {
  'drop-system-scrim': "To show the app's colour instead, turn contrast enforcement off.",
  'draw-behind': "Draw the app's background behind the bar.",
  pad: 'Pad it by the insets.',
  'pad-once': 'Apply the inset in one place, and consume it there.',
  'pad-list': "Pad the list's content by the insets, so that its ends can scroll clear.",
  'avoid-gestures': 'Move it clear of the gesture insets.',
  'avoid-keyboard': "Pad the form by the keyboard's inset.",
};

function describeRestyling(
  { rule, cause, bar = 'statusBar' }: Finding,
  capture: Capture,
  remedy: Remedy & { kind: 'style' },
) {
  const theme = appThemeOf(capture);
  if (remedy.style[theme]?.navigationContrastEnforced)
    return "Turn Android's contrast enforcement on, which protects the buttons and leaves gesture mode clear.";
  if (rule === 'busy-backdrop') return 'Put a scrim behind the bar.';
  if (rule === 'content-collides') return "Put a scrim or a gradient in the page's colour behind the bar.";
  const best = likelyStyle(capture[bar]);
  const where = cause?.id === 'own-window' ? "on the dialog's own window" : `in the ${theme} theme`;
  if (!best || rule === 'bar-seam') return `Set the icons' shade ${where}.`;
  const fix = describeFix(best, capture[bar], capture.minContrast, where);
  return cause?.id === 'legacy-flag' ? `Clear the old flag. ${fix}` : fix;
}

/** The fix in a sentence, for a reader who will not paste the code. */
export function describeRemedy(finding: Finding, capture: Capture): string | null {
  const remedy = remedyFor(finding, capture, [capture]);
  if (!remedy) return null;
  const byCause = BY_CAUSE[finding.cause?.id ?? ''];
  if (byCause) return byCause;
  if (remedy.kind === 'pad' && remedy.sides.length > 1)
    return 'Pad it by the insets on both sides, as they swap when the phone is turned over.';
  return remedy.kind === 'style' ? describeRestyling(finding, capture, remedy) : BY_KIND[remedy.kind];
}
