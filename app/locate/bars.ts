import { UserError } from '../model/errors';
import { type Edges, NO_EDGES, type Side } from '../model/geometry';
import type { Screen } from '../model/screen';
import type { BarName } from '../model/terms';
import { guessPlatform, guessScale } from './guess';
import {
  readNavigationBand,
  readStatusBand,
  searchNavigationBar,
  searchStatusBar,
  type Sighting,
  thickestSide,
} from './sighting';
import type { View } from './marks/strip';
import { searchColumn, searchTurnedBar } from './status/side-bar';
import { DEVICE_MODELS, modelBySize } from './models';
import type { Corrections } from '../model/options';

/** Both bars, null where absent, and the screen with whatever the pixels added to it. */
export interface Bars {
  readonly screen: Screen;
  readonly statusBar: Sighting | null;
  readonly navigationBar: Sighting | null;
}

const INSET_OF = { statusBar: 'statusBars', navigationBar: 'navigationBars' } as const;

function withChosenModel(screen: Screen, pixels: View, name: string | undefined): Screen {
  if (name === undefined) return screen;
  const model = DEVICE_MODELS.find((candidate) => candidate.name === name);
  if (!model) throw new UserError(`There is no device model called "${name}". Choose one from the list.`);
  return model.apply(screen, pixels);
}

/** The band that the insets give: null when there is none, undefined when they do not say. */
function knownBand(screen: Screen, bar: BarName): { side: Side; thickness: number } | null | undefined {
  const edges = screen.insets[INSET_OF[bar]];
  if (screen.display.hidden.includes(INSET_OF[bar])) return null;
  if (!edges || screen.insets.source === 'image') return undefined;
  const side = thickestSide(edges);
  return edges[side] > 0 ? { side, thickness: edges[side] } : null;
}

function sight(
  pixels: View,
  screen: Screen,
  bar: BarName,
  corrected: number | undefined,
  search: () => Sighting | null,
): Sighting | null {
  const read = bar === 'statusBar' ? readStatusBand : readNavigationBand;
  const known = knownBand(screen, bar);
  if (corrected === undefined) {
    return known === undefined ? search() : known && read(pixels, screen, known.side, known.thickness);
  }
  if (corrected < 1) return null;
  const side = (known ?? search())?.side ?? (bar === 'statusBar' ? 'top' : 'bottom');
  return read(pixels, screen, side, corrected);
}

function edgesOf(sighting: Sighting | null): Edges {
  return sighting ? { ...NO_EDGES, [sighting.side]: sighting.thickness } : NO_EDGES;
}

/** A size only suggests a model, so its insets are taken where they hold the glyphs that were found. */
function fitToModel(sighting: Sighting | null, edges: Edges | undefined): Sighting | null {
  if (!sighting || !edges) return sighting;
  const thickness = edges[sighting.side];
  const fits = sighting.sets.every(({ glyphs }) => glyphs.every((glyph) => glyph.far <= thickness));
  return thickness > 0 && fits ? { ...sighting, thickness } : sighting;
}

/** Where the search comes up empty, a model's band is worth a second, more trusting look. */
function searchWithModel(pixels: View, screen: Screen, edges: Edges | undefined): Sighting | null {
  if (edges?.top === 0) return null;
  const found = fitToModel(searchStatusBar(pixels, screen, true), edges);
  if (!edges || found?.sets.length) return found;
  const inBand = readStatusBand(pixels, screen, 'top', edges.top);
  return inBand.sets.length > 0 ? inBand : found;
}

function searchEverySide(pixels: View, screen: Screen, modelled: Edges | undefined): Sighting | null {
  const onTop = searchWithModel(pixels, screen, modelled);
  if (onTop?.isSure) return onTop;
  const column = modelled ? null : searchColumn(pixels);
  return column ?? (onTop?.sets.length ? onTop : (searchTurnedBar(pixels, screen) ?? onTop));
}

function barsOfPicture(pixels: View, given: Screen, corrections: Corrections): Bars {
  const modelled = modelBySize(pixels, given.platform)?.apply(given, pixels);
  const screen = modelled ? { ...modelled, insets: given.insets } : given;
  const statusBar = sight(pixels, screen, 'statusBar', corrections.statusBar, () =>
    searchEverySide(pixels, screen, modelled?.insets.statusBars),
  );
  const navigationBar = sight(pixels, screen, 'navigationBar', corrections.navigationBar, () =>
    fitToModel(
      searchNavigationBar(pixels, screen, statusBar?.side === 'top' && statusBar.sets.length > 0),
      modelled?.insets.navigationBars,
    ),
  );
  const platform =
    screen.platform === 'unknown' ? guessPlatform(pixels, statusBar, navigationBar) : screen.platform;
  const scale = screen.display.scale ?? guessScale(pixels, platform, statusBar, navigationBar);
  // From iOS 26 the home indicator fades away, but its inset stays.
  const isIndicatorFaded = !navigationBar && corrections.navigationBar === undefined;
  const insets = {
    ...(modelled ?? given).insets,
    statusBars: edgesOf(statusBar),
    navigationBars: (isIndicatorFaded ? modelled?.insets.navigationBars : null) ?? edgesOf(navigationBar),
  };
  const taskbar = screen.display.taskbar || navigationBar?.isTaskbar === true;
  const display = { ...screen.display, scale, taskbar, navigationMode: navigationBar?.mode ?? null };
  return { screen: { ...screen, platform, insets, display }, statusBar, navigationBar };
}

/** Finds both bars: where the user says, else where the insets say, else in the pixels. */
export function findBars(pixels: View, given: Screen, corrections: Corrections): Bars {
  const screen = withChosenModel(given, pixels, corrections.model);
  if (screen.insets.source === 'image') return barsOfPicture(pixels, screen, corrections);
  const statusBar = sight(pixels, screen, 'statusBar', corrections.statusBar, () =>
    searchStatusBar(pixels, screen),
  );
  const navigationBar = sight(pixels, screen, 'navigationBar', corrections.navigationBar, () =>
    searchNavigationBar(pixels, screen, true),
  );
  const insets = { ...screen.insets };
  if (corrections.statusBar !== undefined) insets.statusBars = edgesOf(statusBar);
  if (corrections.navigationBar !== undefined) insets.navigationBars = edgesOf(navigationBar);
  return { screen: { ...screen, insets }, statusBar, navigationBar };
}
