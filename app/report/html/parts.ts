import { highlight } from '../../advice/highlight';
import type { Badge } from '../bar-wording';
import type { Fix } from '../digest';
import { TONE_PATHS } from '../figures';
import { markup, multiline, type Content, type Markup } from '../markup';
import type { Telling } from '../problem-wording';

export function chip({ tone, text }: Badge): Markup {
  const icon =
    TONE_PATHS[tone] &&
    markup`<svg viewBox="0 0 12 12" aria-hidden="true"><path d="${TONE_PATHS[tone]}"/></svg>`;
  return markup`<span class="chip ${tone}">${icon}${text}</span>`;
}

export const hint = (text: string | null): Content => text && markup`<p class="hint">${text}</p>`;

/** Text with a swatch before each colour that it names. */
export function withSwatches(text: string): Content {
  return text
    .split(/(#[0-9a-f]{6}\b)/)
    .map((part, index) =>
      index % 2
        ? markup`<span class="color"><svg viewBox="0 0 1 1" aria-hidden="true"><rect width="1" height="1" fill="${part}"/></svg>${part}</span>`
        : part,
    );
}

export function fixBlock(
  { number, frameworkLabel, snippet: { code, language, notes }, isRepeat }: Fix,
  isOpen: boolean,
): Markup {
  if (isRepeat)
    return markup`<p class="hint"><a href="#fix-${number}">See fix ${number}</a>, which applies here too.</p>`;
  const tokens = highlight(code, language).map(({ text, kind }) => {
    const lines = multiline(text.split('\n'));
    return kind === 'plain' ? lines : markup`<span class="${kind}">${lines}</span>`;
  });
  return markup`<details class="fix" id="fix-${number}" ${isOpen && 'open'}>
<summary class="fix-title"><strong>Fix ${number}</strong> ${frameworkLabel}</summary>
<pre><code>${tokens}</code></pre>
${notes.length > 0 && markup`<ul>${notes.map((note) => markup`<li>${note}</li>`)}</ul>`}
</details>`;
}

/** Why, the evidence and the fix. */
export function explanationList(explanation: readonly Telling[]): Content {
  const rows = explanation.map(
    ({ label, lines }) =>
      markup`<div class="${label === 'Evidence' && 'evidence'}"><dt>${label}</dt><dd>${lines.map((line) => markup`<p>${withSwatches(line)}</p>`)}</dd></div>`,
  );
  return rows.length > 0 && markup`<dl class="telling">${rows}</dl>`;
}
