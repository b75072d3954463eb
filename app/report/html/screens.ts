import type { Capture } from '../../model/capture';
import { BAR_NAMES } from '../../model/terms';
import { describeBar } from '../bar-wording';
import type { PairEntry, ScreenEntry } from '../digest';
import type { Artwork } from '../figures';
import { markup, type Content, type Markup } from '../markup';
import { describeScreen } from '../screen-wording';
import { chip, hint } from './parts';

export function thumbnail(capture: Capture, { thumbnails }: Artwork): Content {
  const url = thumbnails.get(capture);
  return markup`<div class="thumbnail">${url && markup`<img src="${{ source: url }}" alt="">`}</div>`;
}

export function screenTile({ capture, caption, badge, problems }: ScreenEntry, artwork: Artwork): Markup {
  const figures = BAR_NAMES.flatMap((name) => describeBar(capture, name).figure ?? []).join(' · ');
  const links = problems.map(
    (number) => markup` <a href="#problem-${number}" aria-label="Problem ${number}">#${number}</a>`,
  );
  return markup`<li class="is-${badge.tone}" title="${capture.name}: ${describeScreen(capture)}">${thumbnail(capture, artwork)}${chip(badge)}<bdi>${caption}</bdi><span class="hint">${figures}${links}</span></li>\n`;
}

export function pairCard({ captures, changes }: PairEntry, artwork: Artwork): Markup {
  const rows = changes.map(
    ({ label, first, second }) =>
      markup`<tr><th scope="row">${label}</th><td>${first}</td><td>${second}</td></tr>`,
  );
  const heads = captures.map(({ name }) => markup`<th scope="col"><bdi>${name}</bdi></th>`);
  const table = markup`<table><thead><tr><th scope="col">What changed</th>${heads}</tr></thead><tbody>${rows}</tbody></table>`;
  return markup`<article class="card"><div class="body landscape">
<div class="pair">${captures.map((capture) => thumbnail(capture, artwork))}</div>
<div>${table}${rows.length === 0 && hint('Nothing that was measured differs.')}</div>
</div></article>\n`;
}
