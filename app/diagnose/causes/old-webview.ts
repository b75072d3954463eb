import { contains } from '../../model/geometry';
import type { Diagnosis, Suspect } from '../suspect';

/** From this release env(safe-area-inset-*) can be relied on. */
const FIRST_WITH_INSETS = 140;
/** An app that targets less may never have meant to draw under the bars, and can still opt out. */
const FIRST_TARGET_WITHOUT_OPT_OUT = 36;

/** The version of the WebView that holds the element at fault, if it is too old to know the insets. */
export function oldWebViewOf({
  finding: { rect, element, rule },
  capture,
  viewTree,
}: Suspect): string | null {
  const version = capture.app?.webViewVersion;
  if (!rect || !element || !/under-(bar|cutout)$/.test(rule) || !version) return null;
  const middle = { x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 };
  const isInPage = viewTree?.nodes.some(
    ({ className, bounds }) => className.endsWith('.WebView') && contains(bounds, middle),
  );
  return isInPage && Number.parseInt(version, 10) < FIRST_WITH_INSETS ? version : null;
}

export const oldWebView: Diagnosis = (suspect) => {
  const version = oldWebViewOf(suspect);
  const mayBeUnmeant =
    suspect.window?.enforced && (suspect.capture.app?.targetSdk ?? 0) < FIRST_TARGET_WITHOUT_OPT_OUT;
  if (!version || mayBeUnmeant) return null;
  return {
    id: 'old-webview',
    message: `This WebView is older than ${FIRST_WITH_INSETS}, so env(safe-area-inset-*) is likely to be zero in the page, and padding by it does nothing.`,
    evidence: [`WebView ${version}`, 'The element is inside a WebView that reaches under the bar'],
  };
};
