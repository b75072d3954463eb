import type { Capture } from '../model/capture';
import type { Finding } from '../model/finding';
import { BAR_NAMES } from '../model/terms';
import { ignoresTheme } from './pairs/style-ignores-theme';
import { styleLost } from './pairs/style-lost';

/** What only two captures of one screen can show. A pushed style says nothing of the app's. */
export function pairFindings(a: Capture, b: Capture): Finding[] {
  if (a.pushedStyle ?? b.pushedStyle) return [];
  return BAR_NAMES.filter((name) => a[name].owner === 'app' && b[name].owner === 'app')
    .flatMap((name) => [ignoresTheme(a, b, name), ignoresTheme(b, a, name), styleLost(a, b, name)])
    .filter((finding) => finding !== null);
}

/** The two captures, the one that shows a pair's finding first. */
export function worseFirst({ bar = 'statusBar' }: Finding, a: Capture, b: Capture): [Capture, Capture] {
  return (b[bar].contrast ?? 0) < (a[bar].contrast ?? 0) ? [b, a] : [a, b];
}
