// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- an ambient module cannot be imported
/// <reference path="./raw.d.ts" />
import type { Digest, Line } from '../digest';
import type { Artwork } from '../figures';
import { entryFor } from '../manual';
import { markup, type Content } from '../markup';
import { noteLines } from '../printable';
import { topicsOf } from '../problem-wording';
import { methodOf } from '../summary';
import { problemCard, remarkRow } from './problems';
import { recordingCard } from './recording';
import stylesheet from './report.css?raw';
import { pairCard, screenTile } from './screens';

const FILTERS = { all: 'All', error: 'Errors', warning: 'Warnings', pass: 'Passing' };

function section(
  title: string,
  items: readonly Content[],
  wrap: (content: Content) => Content,
  isOpen = true,
): Content {
  return (
    items.length > 0 &&
    markup`<section><details ${isOpen && 'open'}><summary><h2>${title} <span class="hint">${items.length}</span></h2></summary>\n${wrap(items)}</details></section>\n`
  );
}

const asIs = (content: Content) => content;
const terms = (content: Content) => markup`<dl class="card terms">${content}</dl>`;
const term = ({ title, text }: Line) => markup`<div><dt><bdi>${title}</bdi></dt><dd>${text}</dd></div>`;

const withCode = (paragraph: string) =>
  paragraph.split('`').map((text, index) => (index % 2 ? markup`<code>${text}</code>` : text));
const topic = (id: string) =>
  markup`<div id="about-${id}"><dt><code>${id}</code></dt><dd>${entryFor(id).map((paragraph) => markup`<p>${withCode(paragraph)}</p>`)}</dd></div>`;

/** Radio buttons and the stylesheet do the filtering, so the page needs no script. */
const filters = markup`<fieldset class="filters"><legend>Show</legend>${Object.entries(FILTERS).map(
  ([id, label]) =>
    markup`<label><input type="radio" name="show" id="show-${id}" ${id === 'all' && 'checked'}>${label}</label>`,
)}</fieldset>`;

/**
 * One file with no script. Its only style is report.css, byte for byte, because the window previews
 * it under a Content-Security-Policy that admits that file by its hash.
 */
export function renderHtml(digest: Digest, artwork: Artwork): string {
  const { report, summary, problems, fixed, unchecked, remarks, pairs, screens } = digest;
  const { title, subject, headline, detail, figures } = summary;
  const notes = screens
    .filter(({ capture }) => capture.annotation)
    .map(
      ({ caption, capture }) =>
        markup`<div><dt><bdi>${caption}</bdi></dt><dd>${noteLines(capture.annotation).map((line) => markup`<p dir="auto">${line}</p>`)}</dd></div>`,
    );
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}: ${headline}</title>
<style>${{ source: stylesheet }}</style>
</head>
<body>
<header class="masthead"><img src="${artwork.logo}" width="34" height="34" alt=""><div><strong><bdi>${title}</bdi></strong><p class="hint">${subject}</p></div><span class="hint">${artwork.date} · ${artwork.release}</span></header>
<main>
<h1>${headline}</h1>
<p class="lead">${detail}</p>
<dl class="figures">${figures.map(({ label, value, tone }) => markup`<div class="card"><dt>${label}</dt><dd class="${tone}">${value}</dd></div>`)}</dl>
${screens.length > 1 && filters}
${section(
  'Problems',
  problems.map((entry) => problemCard(entry, artwork)),
  asIs,
)}
${section(
  'Recordings',
  screens.flatMap((screen) => recordingCard(screen, artwork)),
  asIs,
)}
${section('Fixed', fixed.map(term), terms)}
${section('Not checked', unchecked.map(term), terms)}
${section('Your notes', notes, terms)}
${section(
  'Side by side',
  pairs.map((pair) => pairCard(pair, artwork)),
  asIs,
)}
${section(
  'Captures',
  screens.map((screen) => screenTile(screen, artwork)),
  (tiles) => markup`<ul class="card grid">${tiles}</ul>`,
)}
${section('Worth knowing', remarks.map(remarkRow), terms, problems.length === 0)}
${section('Rules and causes', [...new Set(problems.flatMap(({ finding }) => topicsOf(finding)))].map(topic), terms)}
${screens.length > 0 && markup`<section><details><summary><h2>How this was measured</h2></summary>${terms(methodOf(report).map(term))}</details></section>`}
</main>
</body>
</html>
`.source;
}
