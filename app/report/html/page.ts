// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- an ambient module cannot be imported
/// <reference path="./raw.d.ts" />
import type { Digest, ScreenEntry } from '../digest';
import type { Artwork } from '../figures';
import { markup, type Content, type Markup } from '../markup';
import { methodOf, summarize } from '../summary';
import { chip } from './parts';
import stylesheet from './report.css?raw';
import { pairCard, screenCard } from './screens';
import { verdictBadge } from '../verdict-wording';

const section = (title: string, isShown: boolean, content: Content): Content =>
  isShown && markup`<section><h2>${title}</h2>\n${content}</section>\n`;

function overview(screens: readonly ScreenEntry[]): Markup {
  const heads = ['Screen', 'Status bar', 'Navigation bar', 'Verdict'].map(
    (head) => markup`<th scope="col">${head}</th>`,
  );
  const rows = screens.map(
    ({ index, capture, bars }) =>
      markup`<tr><th scope="row"><a href="#screen-${index}"><bdi>${capture.name}</bdi></a></th>${bars.map(
        ({ badge }) => markup`<td>${chip(badge)}</td>`,
      )}<td>${chip(verdictBadge(capture))}</td></tr>\n`,
  );
  return markup`<div class="card"><table class="overview"><thead><tr>${heads}</tr></thead><tbody>${rows}</tbody></table></div>`;
}

const definitions = (items: readonly { title: string; text: string }[]) =>
  markup`<dl class="card terms">${items.map(({ title, text }) => markup`<div><dt><bdi>${title}</bdi></dt><dd>${text}</dd></div>`)}</dl>`;

/**
 * One file with no script. Its only style is report.css, byte for byte, because the window previews
 * it under a Content-Security-Policy that admits that file by its hash.
 */
export function renderHtml({ report, screens, pairs }: Digest, artwork: Artwork): string {
  const { headline, detail, figures } = summarize(report);
  const unread = report.errors.map(({ name, message }) => ({ title: name, text: message }));
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Edgewise report: ${headline}</title>
<style>${{ source: stylesheet }}</style>
</head>
<body>
<header class="masthead"><img src="${artwork.logo}" width="34" height="34" alt=""><strong>System bar report</strong><span class="hint">${artwork.imprint}</span></header>
<main>
<h1>${headline}</h1>
<p class="lead">${detail}</p>
<dl class="figures">${figures.map(({ label, value, tone }) => markup`<div class="card"><dt>${label}</dt><dd class="${tone}">${value}</dd></div>`)}</dl>
${section('Not checked', unread.length > 0, definitions(unread))}
${section('Worst first', screens.length > 1, overview(screens))}
${section(
  'Screens',
  screens.length > 0,
  screens.map((screen) => screenCard(screen, artwork)),
)}
${section(
  'Comparisons',
  pairs.length > 0,
  pairs.map((pair) => pairCard(pair, artwork)),
)}
${section('How this was measured', screens.length > 0, definitions(methodOf(report)))}
</main>
</body>
</html>
`.source;
}
