import type { Capture } from '../../model/capture';
import type { Finding } from '../../model/finding';
import { BAR_NAMES, barLabel, type BarName } from '../../model/terms';

type EarlierBars = Partial<Record<BarName, { readonly state: string; readonly owner: string } | undefined>>;

function hasVanished(capture: Capture, earlier: EarlierBars, name: BarName): boolean {
  const [now, then] = [capture[name], earlier[name]];
  const wasShowing = then?.state === 'measured' && then.owner === 'app';
  return wasShowing && now.verdict === 'unknown' && now.owner === 'app' && !capture.app?.secure;
}

/**
 * The capture's findings, with an error for each bar whose icons showed in an earlier run and no longer do. By itself
 * a picture cannot tell invisible icons from a hidden bar, but its earlier self proves that there is one.
 */
export function iconsVanished(capture: Capture, earlier: EarlierBars): Finding[] {
  const bars = BAR_NAMES.filter((name) => hasVanished(capture, earlier, name));
  const errors = bars.map((bar): Finding => {
    const { band } = capture[bar];
    return {
      rule: 'invisible-icons',
      severity: 'error',
      bar,
      ...(band && { rect: band }),
      message:
        `The baseline shows icons in the ${barLabel(bar, capture.platform).toLowerCase()}, and now none can be seen. ` +
        'If they match the backdrop, change their shade. If the bar is meant to be hidden, renew the baseline.',
    };
  });
  const isSuperseded = ({ rule, bar }: Finding) => rule === 'invisible-icons' && bar && bars.includes(bar);
  return [...errors, ...capture.findings.filter((finding) => !isSuperseded(finding))];
}
