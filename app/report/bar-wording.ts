import { TEXT_CONTRAST } from '../model/options';
import type { Bar } from '../model/bar';
import { formatRatio } from '../model/color/contrast';
import { barLabel, type BarName } from '../model/terms';
import type { Capture } from '../model/capture';

export type Tone = 'pass' | 'error' | 'warning' | 'info';

/** A short statement with a colour. The words say all that the colour does. */
export interface Badge {
  readonly tone: Tone;
  readonly text: string;
}

export interface BarWording {
  readonly name: BarName;
  readonly label: string;
  readonly verdict: Badge;
  /** The ratio, or `Invisible`. */
  readonly figure: string | null;
  /** The figure and the verdict together. */
  readonly badge: Badge;
  readonly seen: string | null;
  /** Set only where the usual luma rule would fail. */
  readonly lumaWarning: string | null;
}

export type Standing = 'pass' | 'fail' | 'pushed' | 'system' | 'unknown' | 'absent';

export const VERDICTS: Record<Standing, Badge> = {
  pass: { tone: 'pass', text: 'Passes' },
  fail: { tone: 'error', text: 'Fails' },
  pushed: { tone: 'warning', text: 'Test style' },
  system: { tone: 'info', text: 'Set by the system' },
  unknown: { tone: 'info', text: 'Cannot tell' },
  absent: { tone: 'info', text: 'Not showing' },
};

export function standingOf({ state, verdict, owner }: Bar): Standing {
  if (state === 'absent') return 'absent';
  return verdict === 'fail' && owner === 'system' ? 'system' : verdict;
}

/** A pass under a pushed style is not the app's own. */
export function standingIn(capture: Capture, name: BarName): Standing {
  const standing = standingOf(capture[name]);
  return standing === 'pass' && capture[name].owner === 'app' && capture.pushedStyle ? 'pushed' : standing;
}

export function figureOf({ contrast, verdict }: Bar): string | null {
  if (contrast !== null) return formatRatio(contrast);
  return verdict === 'fail' ? 'Invisible' : null;
}

function seenIn({ state, icons, contrast, verdict }: Bar, glyphs: string): string | null {
  if (state === 'no-icons') return `No ${glyphs} can be seen.`;
  if (!icons || contrast === null) return null;
  const shade = { light: 'Light', dark: 'Dark', mixed: 'Light and dark' }[icons];
  const forText = `${contrast >= TEXT_CONTRAST ? 'also meets' : 'under'} the ${TEXT_CONTRAST}:1 for text`;
  return verdict === 'pass' && glyphs === 'icons' ? `${shade} ${glyphs}; ${forText}.` : `${shade} ${glyphs}.`;
}

function lumaWarningFor({ lumaRule, owner }: Bar): string | null {
  if (!lumaRule?.fails || owner === 'system') return null;
  const { luma, icons, contrast } = lumaRule;
  return `Code that picks dark icons when the backdrop's brightness (luma) is over 128 of 255, as many libraries do, would go wrong here: at ${Math.round(luma)} it picks ${icons} icons, for ${formatRatio(contrast)}.`;
}

export function describeBar(capture: Capture, name: BarName): BarWording {
  const bar = capture[name];
  const { mode } = capture.navigationBar;
  const glyphs = name === 'statusBar' || !mode ? 'icons' : mode === 'gesture' ? 'handle' : 'buttons';
  const verdict = VERDICTS[standingIn(capture, name)];
  const figure = figureOf(bar);
  return {
    name,
    label: barLabel(name, capture.platform),
    verdict,
    figure,
    badge: { tone: verdict.tone, text: figure ? `${figure} · ${verdict.text}` : verdict.text },
    seen: seenIn(bar, glyphs),
    lumaWarning: lumaWarningFor(bar),
  };
}
