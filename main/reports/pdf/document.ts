import { buffer } from 'node:stream/consumers';
import PdfDocument from 'pdfkit';
import { setImmediate as breathe } from 'node:timers/promises';
import type { Digest, Line } from '#app/report/digest';
import type { Artwork } from '#app/report/figures';
import { noteLines, printable } from '#app/report/printable';
import { methodOf, type Summary } from '#app/report/summary';
import { cell, column, over, padded, row, space, spread, type Block } from './blocks';
import { Flow, TEXT_WIDTH } from './flow';
import { FontBook } from './fonts';
import { COLORS, TONES } from './palette';
import { hint, panel, tableRow } from './parts';
import { problemCard } from './problems';
import { recordingBlock } from './recording';
import { gridRows, pairBlock } from './screens';
import { systemFontFolders } from './system-fonts';
import { Typesetter } from './typesetter';

const SECTION_GAP = 22;
const CARD_GAP = 18;
const LINES_PER_ROW = 20;
const TERM_WIDTH = 130;
const TITLE_WIDTH = TEXT_WIDTH - 130;
const LOGO_SIZE = 24;

function opening(
  type: Typesetter,
  { title, subject, headline, detail, figures }: Summary,
  { logo, date }: Artwork,
): Block {
  const mark = over(
    (x, y) => type.doc.image(logo, x - 2, y, { width: LOGO_SIZE }),
    space(LOGO_SIZE - 2, LOGO_SIZE),
  );
  const masthead = row(
    6,
    [
      mark,
      column(0, [
        type.text(title, { size: 10, face: 'bold', width: TITLE_WIDTH }),
        subject && hint(type, subject, TITLE_WIDTH),
      ]),
    ],
    'middle',
  );
  const inner = (TEXT_WIDTH - 8 * (figures.length - 1)) / figures.length - 20;
  const tiles = figures.map(({ label, value, tone }) => {
    const figure = type.text(value, {
      size: 18,
      face: 'bold',
      color: tone === 'info' ? COLORS.text : TONES[tone].text,
    });
    return panel(type, COLORS.sunken, padded(10, 7, cell(inner, column(0, [hint(type, label), figure]))));
  });
  return column(0, [
    spread(TEXT_WIDTH, masthead, hint(type, date)),
    space(0, 20),
    type.text(headline, { size: 22, face: 'bold', width: TEXT_WIDTH }),
    type.text(detail, { size: 10.5, color: COLORS.muted, width: TEXT_WIDTH }),
    space(0, 14),
    row(8, tiles),
  ]);
}

/** A long text is several rows, so that a page can break inside it. */
function termRows(type: Typesetter, { title, text }: Line): Block[] {
  const widths = [TERM_WIDTH, TEXT_WIDTH - TERM_WIDTH];
  const names = type.lines(title, { face: 'bold', width: TERM_WIDTH - 10 }).slice(0, LINES_PER_ROW);
  const lines = text.split('\n').flatMap((line) => type.lines(line, { width: TEXT_WIDTH - TERM_WIDTH }));
  const rows = [tableRow(type, widths, [column(0, names), column(0, lines.splice(0, LINES_PER_ROW))], 'top')];
  while (lines.length > 0) rows.push(row(0, [space(TERM_WIDTH), column(0, lines.splice(0, LINES_PER_ROW))]));
  return rows;
}

/** The same content as the HTML report, made without a browser. */
export async function renderPdf(
  { report, summary, problems, fixed, unchecked, remarks, pairs, screens }: Digest,
  artwork: Artwork,
  fontFolders = systemFontFolders(),
): Promise<Uint8Array> {
  const info = { Title: printable(`${summary.title}: ${summary.headline}`), Creator: 'Edgewise' };
  const doc = new PdfDocument({ autoFirstPage: false, font: '', lang: 'en', displayTitle: true, info });
  const bytes = buffer(doc);
  const type = new Typesetter(doc, new FontBook(fontFolders));
  const flow = new Flow(type, `${artwork.release} · ${artwork.date}`);

  let bookmark = doc.outline;
  const titled = (title: string, block: Block) =>
    over(
      () => (bookmark = doc.outline.addItem(title)),
      column(8, [type.text(title, { size: 13, face: 'bold' }), block]),
    );
  function addRows(title: string, rows: readonly Block[]) {
    rows.forEach((block, position) =>
      position === 0 ? flow.add(titled(title, block), { gap: SECTION_GAP }) : flow.add(block),
    );
  }
  const addLines = (title: string, lines: readonly Line[]) =>
    addRows(
      title,
      lines.flatMap((line) => termRows(type, line)),
    );

  flow.add(opening(type, summary, artwork));
  for (const [position, entry] of problems.entries()) {
    const card = problemCard(type, entry, artwork);
    const marked = over(() => bookmark.addItem(printable(card.name)), card.heading);
    flow.addCard({ ...card, heading: position === 0 ? titled('Problems', marked) : marked }, CARD_GAP);
    // The engine has a window to answer while a long report is set.
    await breathe();
  }
  addRows(
    'Recordings',
    screens.flatMap((screen) => recordingBlock(type, screen, artwork)),
  );
  addLines('Fixed', fixed);
  addLines('Not checked', unchecked);
  addLines(
    'Your notes',
    screens.flatMap(({ caption, capture }) =>
      capture.annotation ? { title: caption, text: noteLines(capture.annotation).join('\n') } : [],
    ),
  );
  addRows(
    'Side by side',
    pairs.map((pair) => pairBlock(type, pair, artwork)),
  );
  addRows('Captures', gridRows(type, screens, artwork));
  addLines(
    'Worth knowing',
    remarks.map(({ places, finding, explanation }) => ({
      title: places,
      text: [finding.message, ...explanation.map(({ label, lines }) => `${label}: ${lines.join('; ')}`)].join(
        '\n',
      ),
    })),
  );
  addLines('How this was measured', screens.length > 0 ? methodOf(report) : []);
  doc.end();
  return bytes;
}
