import { inkContrast } from '../../model/ink';
import { parseHex } from '../../model/color/rgb';
import { facts, isUnreadable, type Diagnosis, type Suspect } from '../suspect';
import { oldWebViewOf } from './old-webview';

/** The icons would pass on the app's own colour, which stops short of the bar. */
function wasMeantForAppColor({ capture, bar }: Suspect): boolean {
  const { seam, icons, opacity } = capture[bar];
  const shade = icons ?? capture.app?.requestedIcons[bar];
  if (!seam || !opacity || (shade !== 'light' && shade !== 'dark')) return false;
  return inkContrast(parseHex(seam.app), shade, opacity[shade]) >= capture.minContrast;
}

function whatStopped(suspect: Suspect): string | null {
  const { finding, window, capture, bar } = suspect;
  if (finding.rule === 'input-under-keyboard')
    return window?.keyboardMode === 'resize' ? 'adjustResize no longer makes room for the keyboard' : null;
  if (
    ['control-under-bar', 'text-under-bar', 'control-under-cutout', 'content-under-cutout'].includes(
      finding.rule,
    )
  )
    return 'it is no longer fitted between the bars, and options that ask not to overlay them do nothing';
  const showsWrongColor =
    finding.rule === 'bar-seam' || (isUnreadable(finding) && wasMeantForAppColor(suspect));
  // Behind three buttons a bar colour still shows, at 80%.
  const isIgnored = bar === 'statusBar' || capture.navigationBar.mode === 'gesture';
  return showsWrongColor && isIgnored
    ? 'bar colours are ignored, and the bar shows whatever the app draws behind it'
    : null;
}

export const edgeToEdgeEnforced: Diagnosis = (suspect) => {
  const { window, capture, finding } = suspect;
  const stopped = window?.enforced && whatStopped(suspect);
  if (!stopped) return null;
  const [apiLevel, targetSdk, webView] = [
    capture.device?.apiLevel,
    capture.app?.targetSdk,
    oldWebViewOf(suspect),
  ];
  return {
    id: 'edge-to-edge-enforced',
    message: `Android enforces edge-to-edge on this window, so ${stopped}.`,
    evidence: facts(
      'pfl=EDGE_TO_EDGE_ENFORCED',
      apiLevel && targetSdk ? `The device has API ${apiLevel}, and the app targets ${targetSdk}` : null,
      finding.rule === 'input-under-keyboard' && 'sim={adjust=resize}',
      webView && `WebView ${webView} gives the page no safe-area insets`,
    ),
  };
};
