import { buffer } from 'node:stream/consumers';
import PdfDocument from 'pdfkit';
import { setImmediate as breathe } from 'node:timers/promises';
import type { Digest, ScreenEntry } from '#app/report/digest';
import type { Artwork } from '#app/report/figures';
import { printable } from '#app/report/printable';
import { methodOf, summarize, type Summary } from '#app/report/summary';
import { cell, column, over, padded, row, space, spread, type Block } from './blocks';
import { Flow, TEXT_WIDTH, type Card } from './flow';
import { FontBook } from './fonts';
import { COLORS, TONES } from './palette';
import { chip, hint, linked, panel, tableRow } from './parts';
import { pairCard, screenCard } from './screens';
import { systemFontFolders } from './system-fonts';
import { Typesetter } from './typesetter';
import { verdictBadge } from '#app/report/verdict-wording';

const SECTION_GAP = 26;
const OVERVIEW_WIDTHS = [0.38, 0.19, 0.24, 0.19].map((share) => share * TEXT_WIDTH);
const TERM_WIDTH = 130;
const LOGO_SIZE = 24;

function opening(
  type: Typesetter,
  { headline, detail, figures }: Summary,
  { logo, imprint }: Artwork,
): Block {
  const mark = over(
    (x, y) => type.doc.image(logo, x - 2, y, { width: LOGO_SIZE }),
    space(LOGO_SIZE - 2, LOGO_SIZE),
  );
  const masthead = row(4, [mark, type.text('System bar report', { size: 10, face: 'bold' })], 'middle');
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
    spread(TEXT_WIDTH, masthead, hint(type, imprint)),
    space(0, 20),
    type.text(headline, { size: 22, face: 'bold', width: TEXT_WIDTH }),
    type.text(detail, { size: 10.5, color: COLORS.muted, width: TEXT_WIDTH }),
    space(0, 14),
    row(8, tiles),
  ]);
}

function overviewRows(type: Typesetter, screens: readonly ScreenEntry[]): Block[] {
  const width = (at: number) => OVERVIEW_WIDTHS[at] ?? 0;
  const heads = ['Screen', 'Status bar', 'Navigation bar', 'Verdict'].map((head, at) =>
    cell(width(at), hint(type, head)),
  );
  return screens.map(({ index, capture, bars }, position) => {
    const cells = [
      type.text(capture.name, { size: 8.5, width: width(0) - 8 }),
      ...bars.map(({ badge }) => chip(type, badge)),
      chip(type, verdictBadge(capture)),
    ];
    return column(3, [
      position === 0 && row(0, heads),
      linked(type, `screen-${index}`, tableRow(type, OVERVIEW_WIDTHS, cells)),
    ]);
  });
}

function termRow(type: Typesetter, title: string, text: string): Block {
  const widths = [TERM_WIDTH, TEXT_WIDTH - TERM_WIDTH];
  const cells = [
    type.text(title, { face: 'bold', width: TERM_WIDTH - 10 }),
    type.text(text, { width: TEXT_WIDTH - TERM_WIDTH }),
  ];
  return tableRow(type, widths, cells, 'top');
}

/** The same content as the HTML report, made without a browser. */
export async function renderPdf(
  { report, screens, pairs }: Digest,
  artwork: Artwork,
  fontFolders = systemFontFolders(),
): Promise<Uint8Array> {
  const summary = summarize(report);
  const info = { Title: `Edgewise report: ${summary.headline}`, Creator: 'Edgewise' };
  const doc = new PdfDocument({ autoFirstPage: false, font: '', lang: 'en', displayTitle: true, info });
  const bytes = buffer(doc);
  const type = new Typesetter(doc, new FontBook(fontFolders));
  const flow = new Flow(type, `System bar report · ${artwork.imprint}`);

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
  async function addCards<Entry>(title: string, entries: readonly Entry[], cardOf: (entry: Entry) => Card) {
    for (const [position, entry] of entries.entries()) {
      const card = cardOf(entry);
      const marked = over(() => bookmark.addItem(printable(card.name)), card.heading);
      flow.addCard({ ...card, heading: position === 0 ? titled(title, marked) : marked }, SECTION_GAP);
      // The engine has a window to answer while a long report is set.
      await breathe();
    }
  }

  flow.add(opening(type, summary, artwork));
  addRows(
    'Not checked',
    report.errors.map(({ name, message }) => termRow(type, name, message)),
  );
  if (screens.length > 1) addRows('Worst first', overviewRows(type, screens));
  await addCards('Screens', screens, (screen) => screenCard(type, screen, artwork));
  await addCards('Comparisons', pairs, (pair) => pairCard(type, pair, artwork));
  if (screens.length > 0)
    addRows(
      'How this was measured',
      methodOf(report).map(({ title, text }) => termRow(type, title, text)),
    );
  doc.end();
  return bytes;
}
