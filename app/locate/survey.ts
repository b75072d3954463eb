import { intersect, type Rect } from '../model/geometry';
import type { Corrections } from '../model/options';
import type { Pixels } from '../model/pixels';
import type { Screen } from '../model/screen';
import { BAR_NAMES, type BarName } from '../model/terms';
import { type Bars, findBars } from './bars';
import type { View } from './marks/strip';
import { findScreen, type FramedScreen, viewOfScreen } from './screen/find-screen';
import { mayHaveSideBar } from './status/side-column';

export interface Survey extends Bars {
  /** The screen's own pixels, which the sightings count from. */
  readonly view: View;
  /** Bars that could not be looked for. They are not known to be absent, and a note says why. */
  readonly unseen: readonly BarName[];
}

const DRAG = "or drag the screen's rectangle around it in Edgewise's window.";
const NOTES = {
  several: `The picture shows several screens, so none was measured. Crop it to one, ${DRAG}`,
  tilted:
    'The picture seems to show a tilted phone, whose bars cannot be measured. Check the screenshot that it was made from.',
  cutOff:
    'The picture ends before the screen does, so the navigation bar was not checked. Check the screenshot that it was made from.',
  sideBar:
    'A screen of this shape can have its status bar down one side, and no icons could be read there or along the top. Check by eye that they show.',
};

function without(found: Survey, bars: readonly BarName[], note: string): Survey {
  const screen = { ...found.screen, notes: [...found.screen.notes, note] };
  const cleared = Object.fromEntries(bars.map((bar) => [bar, null]));
  return { ...found, ...cleared, screen, unseen: [...found.unseen, ...bars] };
}

function surveyView(view: View, bars: Bars, corrections: Corrections): Survey {
  const found = { ...bars, view, unseen: [] };
  const isSearched = bars.screen.insets.source === 'image' && corrections.statusBar === undefined;
  const mayBeMissed = isSearched && !bars.statusBar?.sets.length && bars.screen.platform !== 'android';
  return mayBeMissed && mayHaveSideBar(view) ? without(found, ['statusBar'], NOTES.sideBar) : found;
}

function surveyPart(
  pixels: Pixels,
  given: Screen,
  corrections: Corrections,
  part: Omit<FramedScreen, 'kind'>,
): Survey {
  const view = viewOfScreen(pixels, part);
  const screen = { ...given, screenRect: part.rect };
  if (!part.isCutOff) return surveyView(view, findBars(view, screen, corrections), corrections);
  const bars = findBars(view, screen, { ...corrections, navigationBar: 0 });
  return without({ ...bars, view, unseen: [] }, ['navigationBar'], NOTES.cutOff);
}

const isCorrected = ({ model, statusBar, navigationBar }: Corrections) =>
  (model ?? statusBar ?? navigationBar) !== undefined;

/** In whole pixels, inside the picture. */
function fitted({ x, y, width, height }: Rect, picture: Pixels): Rect | null {
  const whole = { x: Math.round(x), y: Math.round(y), width: Math.round(width), height: Math.round(height) };
  return intersect(whole, { x: 0, y: 0, width: picture.width, height: picture.height });
}

/** Finds the screen in the picture, and both bars on it: where the user says, else the device, else the pixels. */
export function survey(pixels: Pixels, given: Screen, corrections: Corrections = {}): Survey {
  if (given.device || given.insets.source !== 'image')
    return surveyView(pixels, findBars(pixels, given, corrections), corrections);
  const chosen = corrections.screen && fitted(corrections.screen, pixels);
  if (chosen) {
    const found = surveyPart(pixels, given, corrections, { rect: chosen, isCutOff: false });
    const runsOut = chosen.y > 0 && chosen.y + chosen.height === pixels.height && chosen.width < pixels.width;
    const isCutOff = runsOut && !found.navigationBar && corrections.navigationBar === undefined;
    return isCutOff ? surveyPart(pixels, given, corrections, { rect: chosen, isCutOff }) : found;
  }

  const bars = findBars(pixels, given, corrections);
  const framing = findScreen(pixels, isCorrected(corrections) ? findBars(pixels, given, {}) : bars);
  if (framing.kind === 'framed') return surveyPart(pixels, given, corrections, framing);
  const whole = surveyView(pixels, bars, corrections);
  if (framing.kind === 'whole' || isCorrected(corrections)) return whole;
  return without({ ...whole, screen: given, unseen: [] }, BAR_NAMES, NOTES[framing.kind]);
}
