import type { Glyph, GlyphSet } from '../marks/glyph';
import type { Mark } from '../marks/islands';
import { findMarks } from '../marks/marks';
import { buildRelief, samplingStep } from '../marks/relief';
import { enclose, heightOf, lengthOf, splitAtGaps, type Strip } from '../marks/strip';
import { acrossFade, isOnBadge, readStatusMark } from './backdrops';
import { withoutDebugBanner } from './debug-banner';
import { findLostGlyphs } from './lost-glyphs';
import { inOnePaint } from './paint';
import { withSecondOpinion } from './second-opinion';
import { findStatusRow, MAX_GLYPH_SHARE, type RowHints } from './status-row';
import { hasClockAndIcons, isUnmistakable, type Row } from './status-shape';
import { findTime } from './time';

export interface StatusGlyphs {
  /** From left to right; none when no row of glyphs shows. */
  readonly sets: readonly GlyphSet[];
  /** The row has both a time and icons, which an app's own content seldom has. */
  readonly isSure: boolean;
  /** The row has two clocks, so it runs across screenshots that were set side by side. */
  readonly isRepeated: boolean;
}

/** A line of the app's that touches the clock makes the left end look taller than the icons show it to be. */
function withoutAppText({ guide, clock, left, right }: Row): readonly Mark[] {
  const icons = enclose(right);
  if (clock || heightOf(icons) < heightOf(guide) * 0.5) return left;
  const slack = heightOf(icons) * 0.3;
  return left.filter((mark) => mark.near >= icons.near - slack && mark.far <= icons.far + slack);
}

function hasSeveralClocks(marks: readonly Mark[], { guide }: Row, strip: Strip): boolean {
  if (strip.length < strip.longSide * 0.7) return false;
  const height = heightOf(guide);
  const line = marks.filter(({ near, far }) => near >= guide.near - height && far <= guide.far + height);
  return splitAtGaps(line, height * 3).filter((run) => findTime(run, height, strip)).length > 1;
}

export function readStatusGlyphs(strip: Strip, hints: RowHints, asksNetwork = false): StatusGlyphs {
  const relief = buildRelief(strip, samplingStep(strip));
  const marks = withoutDebugBanner(findMarks(relief, strip.shortSide * MAX_GLYPH_SHARE), strip);
  const byRules = findStatusRow(marks, strip, hints);
  const isDoubtful = asksNetwork && !(byRules && (isUnmistakable(byRules) || hasClockAndIcons(byRules)));
  const row = isDoubtful ? withSecondOpinion(byRules, marks, strip, hints) : byRules;
  if (!row) return { sets: [], isSure: false, isRepeated: false };
  // A colon's dot has too little around it to judge by.
  const isGlyphSized = (mark: Mark) => Math.max(lengthOf(mark), heightOf(mark)) >= heightOf(row.guide) * 0.4;
  const [left = [], centre = [], right = []] = inOnePaint(
    [withoutAppText(row), row.centre, row.right].map((place) =>
      place.filter(isGlyphSized).flatMap((mark) => readStatusMark(relief, mark, row.guide)),
    ),
  );
  const lost = findLostGlyphs(strip, left, right);
  const asWhole = acrossFade(strip, row.guide);
  const onApp = (glyphs: Glyph[]) =>
    glyphs.filter((glyph) => !isOnBadge(glyph, row.guide, strip)).map(asWhole);
  const sets = [
    { name: 'Left icons', glyphs: [...onApp(left), ...lost.left] },
    { name: 'Centre icons', glyphs: centre.map(asWhole) },
    { name: 'Right icons', glyphs: [...onApp(right), ...lost.right] },
  ].filter(({ glyphs }) => glyphs.length > 0);
  return {
    sets,
    isSure: sets.length > 0 && hasClockAndIcons(row),
    isRepeated: !hints.isBand && hasSeveralClocks(marks, row, strip),
  };
}
