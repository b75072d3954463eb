import type { Rect } from '../../model/geometry';
import type { ProblemEntry } from '../digest';
import { isWide, outlinesOf, systemAreasOf, type Artwork, type Tile } from '../figures';
import { markup, type Content, type Markup } from '../markup';
import { topicsOf } from '../problem-wording';
import { chip, explanationList, fixBlock, hint, withSwatches } from './parts';

/** CSS px for each dp of a magnified bar. */
const MAGNIFICATION = 1.5;

const box = ({ x, y, width, height }: Rect) => markup`x="${x}" y="${y}" width="${width}" height="${height}"`;

function annotatedScreen(entry: ProblemEntry, url: string): Markup {
  const { width, height, name } = entry.capture;
  const areas = systemAreasOf(entry.capture).map((rect) => markup`<rect class="area" ${box(rect)}/>`);
  const outlines = outlinesOf(entry).map(
    (rect) =>
      markup`<rect class="halo" ${box(rect)}/><rect class="outline ${entry.finding.severity}" ${box(rect)}/>`,
  );
  return markup`<svg class="shot" viewBox="0 0 ${width} ${height}" role="img" aria-label="${name}, with the problem outlined">
<image width="${width}" height="${height}" preserveAspectRatio="none" href="${{ source: url }}"/>
${areas}${outlines}</svg>`;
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

export function problemCard(entry: ProblemEntry, artwork: Artwork): Markup {
  const { number, finding, capture, title, badge, places, explanation, fix } = entry;
  const picture = artwork.problems.get(entry);
  const preview = tileRow(picture?.tiles ?? [], 'fixed');
  return markup`<article class="card is-${badge.tone}" id="problem-${number}"><details ${badge.tone !== 'info' && 'open'}>
<summary><div class="heading"><h3>${number}. <bdi>${title}</bdi></h3>${chip(badge)}</div><p class="hint"><bdi>${places}</bdi> · <code>${finding.rule}</code></p></summary>
<div class="body ${picture && (isWide(capture) ? 'landscape' : 'portrait')}">
${picture && markup`<div>${annotatedScreen(entry, picture.screen)}</div>`}
<div class="stack">
<p>${withSwatches(finding.message)}</p>
${tileRow(picture?.tiles ?? [], 'now')}
${explanationList(explanation)}
<p class="hint">About ${topicsOf(finding).map((id) => markup`<a href="#about-${id}"><code>${id}</code></a> `)}</p>
${preview && markup`<div class="advice stack">${hint('With the fix, predicted from the real glyphs')}${preview}</div>`}
${fix && fixBlock(fix, true)}
</div></div></details></article>\n`;
}

export function remarkRow({ finding, places, explanation, fix }: ProblemEntry): Markup {
  return markup`<div><dt><bdi>${places}</bdi></dt><dd class="stack"><p>${withSwatches(finding.message)}</p>${explanationList(explanation)}${fix && fixBlock(fix, false)}</dd></div>`;
}
