import type { BarWording } from '../bar-wording';
import type { PairEntry, ScreenEntry } from '../digest';
import { calloutsOf, isWide, systemAreasOf, type Artwork, type Pictures, type Tile } from '../figures';
import { markup, type Content, type Markup } from '../markup';
import { noteLines } from '../printable';
import { describeInsets, describeScreen } from '../screen-wording';
import { tally } from '../summary';
import type { Rect } from '../../model/geometry';
import { chip, findingList, hint, withSwatches } from './parts';
import { caveatsOf, verdictBadge } from '../verdict-wording';

/** CSS px for each dp of a magnified bar. */
const MAGNIFICATION = 1.75;
/** A pin's radius, as a share of the screen's width. */
const PIN_SHARE = { portrait: 0.046, landscape: 0.028 };

const shapeOf = (screen: ScreenEntry) => (isWide(screen) ? 'landscape' : 'portrait');
const box = ({ x, y, width, height }: Rect) => markup`x="${x}" y="${y}" width="${width}" height="${height}"`;

/** Comparisons show the same `image` again by its id, so that each picture is in the file once. */
function annotatedScreen(screen: ScreenEntry, { screen: url }: Pictures): Markup {
  const { width, height, name } = screen.capture;
  const radius = width * PIN_SHARE[shapeOf(screen)];
  const areas = systemAreasOf(screen.capture).map((rect) => markup`<rect class="area" ${box(rect)}/>`);
  const callouts = calloutsOf(screen, radius);
  const outlines = callouts.map(
    ({ tone, rect }) => markup`<rect class="halo" ${box(rect)}/><rect class="outline ${tone}" ${box(rect)}/>`,
  );
  const pins = callouts.map(
    ({ number, tone, pin: { x, y } }) =>
      markup`<circle class="${tone}" cx="${x}" cy="${y}" r="${radius}"/><text x="${x}" y="${y}" font-size="${radius * 1.2}">${number}</text>`,
  );
  return markup`<svg class="shot" viewBox="0 0 ${width} ${height}" role="img" aria-label="${name}, with its findings outlined">
<image id="picture-${screen.index}" width="${width}" height="${height}" preserveAspectRatio="none" href="${{ source: url }}"/>
${areas}${outlines}${pins}</svg>`;
}

function tileRow(tiles: readonly Tile[], which: 'now' | 'fixed'): Content {
  const figures = tiles.flatMap(({ [which]: url, sizeDp, caption }) => {
    if (!url) return [];
    const [width, height] = [sizeDp.width, sizeDp.height].map((dp) => Math.round(dp * MAGNIFICATION));
    const alt = which === 'now' ? 'Magnified' : 'Preview of the fix';
    return markup`<figure><img src="${{ source: url }}" width="${width}" height="${height}" alt="${alt}">${
      which === 'now' && markup`<figcaption>${caption}</figcaption>`
    }</figure>`;
  });
  return figures.length > 0 && markup`<div class="tiles">${figures}</div>`;
}

function barBlock({ label, badge, seen, advice, lumaWarning }: BarWording, tiles: readonly Tile[]): Markup {
  return markup`<div class="bar stack">
<div class="heading"><h4>${label}</h4><span class="hint">${seen}</span>${chip(badge)}</div>
${tileRow(tiles, 'now')}
${advice && markup`<div class="advice stack"><p>${withSwatches(advice)}</p>${tileRow(tiles, 'fixed')}</div>`}
${hint(lumaWarning)}
</div>`;
}

export function screenCard(screen: ScreenEntry, artwork: Artwork): Markup {
  const { capture, index, bars, findings } = screen;
  const pictures = artwork.pictures[index];
  const note = noteLines(capture.annotation).map((line) => markup`<p dir="auto">${line}</p>`);
  return markup`<article class="card" id="screen-${index}">
<header><div class="heading"><h3><bdi>${capture.name}</bdi></h3>${chip(verdictBadge(capture))}</div>${hint(describeScreen(capture))}</header>
<div class="body ${pictures && shapeOf(screen)}">
${pictures && markup`<div>${annotatedScreen(screen, pictures)}</div>`}
<div class="sections">
${note.length > 0 && markup`<blockquote>${note}</blockquote>`}
${bars.map((bar) => barBlock(bar, pictures?.tiles[bar.name] ?? []))}
${findingList(findings)}
${[...caveatsOf(capture), describeInsets(capture)].map(hint)}
</div></div></article>\n`;
}

function pairedScreen(screen: ScreenEntry, position: number, artwork: Artwork): Content {
  const { index, capture } = screen;
  return (
    artwork.pictures[index] &&
    markup`<figure class="${shapeOf(screen)}"><svg class="shot" viewBox="0 0 ${capture.width} ${capture.height}" role="img" aria-label="${capture.name}"><use href="#picture-${index}"/></svg><figcaption>${'AB'.charAt(position)}</figcaption></figure>`
  );
}

export function pairCard({ comparison, screens, changes, findings }: PairEntry, artwork: Artwork): Markup {
  const names = comparison.captures.map(
    (name, position) =>
      markup`<span class="paired"><span class="letter">${'AB'.charAt(position)}</span> <bdi>${name}</bdi></span> `,
  );
  const shots = screens.map((screen, position) => pairedScreen(screen, position, artwork)).filter(Boolean);
  const rows = changes.map(
    ({ label, first, second }) =>
      markup`<tr><th scope="row">${label}</th><td>${first}</td><td>${second}</td></tr>`,
  );
  const table = markup`<table><thead><tr><th scope="col">What changed</th><th scope="col">A</th><th scope="col">B</th></tr></thead><tbody>${rows}</tbody></table>`;
  return markup`<article class="card">
<header><div class="heading"><h3>${names}</h3>${chip(tally(comparison.findings))}</div></header>
<div class="body ${shots.length > 0 && 'landscape'}">
${shots.length > 0 && markup`<div class="pair">${shots}</div>`}
<div class="sections">${rows.length > 0 ? table : screens.length > 1 && hint('Nothing that was measured differs.')}${findingList(findings)}</div>
</div></article>\n`;
}
