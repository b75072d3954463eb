import type { Problem } from '../audit/problems';
import { variantLabeller } from '../audit/variants';
import type { Capture } from '../model/capture';
import { formatRatio } from '../model/color/contrast';
import type { Finding } from '../model/finding';
import { groupBy } from '../model/group-by';
import type { Badge } from './bar-wording';

const MAX_NAMED = 3;

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Such as `Home, Saved, Booking and 2 more`. */
export function listSome(names: readonly string[], most = MAX_NAMED): string {
  return names.length > most + 1
    ? `${names.slice(0, most).join(', ')} and ${names.length - most} more`
    : names.join(', ');
}

/** What is wrong, in a few words. */
export function titleOf({ rule, bar, contrast, message }: Finding): string {
  const glyphs = bar === 'navigationBar' ? 'Navigation buttons' : 'Status icons';
  const titles: Partial<Record<string, string>> = {
    'low-contrast': `${glyphs} are hard to read${contrast ? `, at ${formatRatio(contrast)}` : ''}`,
    'invisible-icons': `${glyphs} cannot be seen`,
    'busy-backdrop': `${glyphs} sit on a busy backdrop`,
    'bar-seam': `The ${bar === 'navigationBar' ? 'navigation' : 'status'} bar does not match the app`,
    'content-collides': `Content tangles with the ${glyphs.toLowerCase()}`,
    'style-ignores-theme': `${glyphs} do not follow the app's theme`,
    'style-lost': `${glyphs} lose their shade`,
    'style-not-applied': 'A pushed style did not show',
  };
  // A layout rule's message starts with a clause that will do. An element's label may hold commas of its own.
  return (Object.hasOwn(titles, rule) ? titles[rule] : undefined) ?? message.replace(/[,.]( [^"]*)?$/, '');
}

/** A finding's severity, and how it stands against the baseline. */
export function severityBadge({
  severity,
  baseline,
  accepted,
}: Pick<Finding, 'severity' | 'baseline' | 'accepted'>): Badge {
  const standing = accepted === undefined ? baseline : 'accepted';
  return {
    tone: baseline === 'known' ? 'info' : severity,
    text: standing ? `${severity}, ${standing}` : severity,
  };
}

/** Where a problem shows, such as `Home · 4 of 8 variants` or `3 screens: Home, Saved, Booking`. */
export function describePlaces({ occurrences, captures, variants, lead }: Problem): string {
  const screens = [...groupBy(occurrences, ({ capture }) => capture.screenId).values()].map(
    ([first]) => first.capture.screenName,
  );
  if (screens.length > 1) return `${screens.length} screens: ${listSome(screens)}`;
  if (variants.length === 1) return lead.capture.screenName;
  const label = variantLabeller(variants);
  const only = captures.length === 1 && label(lead.capture);
  return `${lead.capture.screenName} · ${captures.length} of ${variants.length} variants${only ? ` (${only})` : ''}`;
}

/** The entries of docs/rules.md that are about a finding. */
export const topicsOf = ({ rule, cause }: Finding): string[] => (cause ? [rule, cause.id] : [rule]);

export interface Telling {
  readonly label: string;
  readonly lines: readonly string[];
}

/** What follows a finding's message, in the order in which every report tells it. */
export function explanationOf({ cause, traps, advice, accepted }: Finding): Telling[] {
  return [
    { label: 'Why', lines: cause ? [cause.message] : [] },
    { label: 'Evidence', lines: cause?.evidence ?? [] },
    { label: 'Likely traps', lines: traps ?? [] },
    { label: 'Fix', lines: advice ? [advice] : [] },
    { label: 'Accepted', lines: accepted ? [accepted] : [] },
  ].filter(({ lines }) => lines.length > 0);
}

/** A capture's screen, and what sets it apart from that screen's other captures. */
export function captionsFor(captures: readonly Capture[]): (capture: Capture) => string {
  const labellers = new Map(
    [...groupBy(captures, ({ screenId }) => screenId)].map(([id, same]) => [id, variantLabeller(same)]),
  );
  return (capture) =>
    [capture.screenName, labellers.get(capture.screenId)?.(capture), capture.superseded && 'earlier']
      .filter(Boolean)
      .join(' · ');
}
