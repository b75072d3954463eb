import { type Box, heightOf, lengthOf, middleOf } from '../marks/strip';

/** Three narrow bars on one base line, each taller than the last. */
function hasRisingBars(marks: readonly Box[]): boolean {
  const follows = (bar: Box, next: Box) =>
    Math.abs(next.far - bar.far) <= 1 &&
    next.near < bar.near &&
    heightOf(next) <= heightOf(bar) * 1.8 &&
    next.start >= bar.end &&
    next.start - bar.end <= lengthOf(bar) &&
    Math.abs(lengthOf(next) - lengthOf(bar)) <= Math.max(2, lengthOf(bar) * 0.2) &&
    heightOf(next) >= lengthOf(next) * 1.3;
  return hasChain(marks, follows);
}

/** Three arcs over one point, each shorter than the one above. */
function hasStackedArcs(marks: readonly Box[]): boolean {
  const follows = (arc: Box, next: Box) =>
    lengthOf(arc) >= heightOf(arc) * 2 &&
    Math.abs(middleOf(next) - middleOf(arc)) <= lengthOf(arc) * 0.08 + 0.5 &&
    lengthOf(next) <= lengthOf(arc) * 0.8 &&
    lengthOf(next) >= lengthOf(arc) * 0.25 &&
    next.near > arc.near &&
    next.far > arc.far &&
    next.near - arc.far <= heightOf(arc) * 0.4;
  return hasChain(marks, follows);
}

function hasChain(marks: readonly Box[], follows: (mark: Box, next: Box) => boolean): boolean {
  return marks.some(
    (middle) => marks.some((first) => follows(first, middle)) && marks.some((last) => follows(middle, last)),
  );
}

/** Signal bars or the arcs of Wi-Fi. Unlike the clock, they are at an end where the app's text seldom is. */
export const hasSignalShape = (marks: readonly Box[]) => hasRisingBars(marks) || hasStackedArcs(marks);
