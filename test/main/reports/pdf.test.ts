import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { choosing, digest } from '#app/report/digest';
import type { Report } from '#app/model/capture';
import { drawArtwork } from '#main/reports/artwork';
import { renderPdf } from '#main/reports/pdf/document';
import { FontBook } from '#main/reports/pdf/fonts';
import { inVisualOrder, wordsOf } from '#main/reports/pdf/runs';
import {
  BAD,
  BUTTON_UNDER_BAR,
  GOOD,
  pixelsOf,
  reportNamed,
  reportOf,
  SAMPLE,
} from '#test/support/sample-report';
import { describeWith, findTool } from '#test/support/needs';

const NO_SYSTEM_FONTS: string[] = [];

describe('text', () => {
  const runsOf = (text: string, folders = NO_SYSTEM_FONTS) =>
    inVisualOrder(wordsOf([{ text, color: '', face: 'regular' }], new FontBook(folders)).flat());

  it('orders right-to-left words, and leaves numbers and brackets the right way round', () => {
    expect(
      runsOf('a/מסך 12 (בית).png')
        .map(({ text }) => text)
        .join(''),
    ).toBe('a/(בית) 12 מסך.png');
  });

  it('takes a system font for what it lacks, past one that is damaged', () => {
    const folder = mkdtempSync(join(tmpdir(), 'edgewise-fonts-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'NotoSansA-Regular.ttf'), 'not a font');
    const math = createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuMathTeXGyre.ttf');
    copyFileSync(math, join(folder, 'NotoSansMath-Regular.ttf'));
    expect(runsOf('𝔄')[0]?.text).toBe('[U+1D504]');
    expect(runsOf('𝔄', [folder])[0]).toMatchObject({
      text: '𝔄',
      font: { familyName: expect.stringContaining('Math') },
    });
  });
});

describeWith({ poppler: findTool('pdftotext') }, 'as a PDF reader sees it', () => {
  async function pdfOf(report: Report) {
    const laidOut = digest(report, choosing(null, true));
    return renderPdf(laidOut, await drawArtwork(laidOut, { pixelsOf }), NO_SYSTEM_FONTS);
  }
  const read = (pdf: Uint8Array, ...options: string[]) =>
    execFileSync('pdftotext', [...options, '-', '-'], { input: pdf, encoding: 'utf8' });

  it('has the summary, the problems with their causes and fixes, what was not checked and the method', async () => {
    const text = read(await pdfOf(SAMPLE), '-layout');
    const inOrder = [
      '2 problems',
      'safeDrawingPadding',
      'hard to read',
      'shade is fixed',
      'isAppearanceLightStatusBars',
      'Not checked',
      'broken.png',
      'Seen in review.',
      'A bar passes at 3:1',
    ];
    expect(text).toMatch(new RegExp(inOrder.join('.*'), 's'));
  });

  it('takes at most ten pages for sixty captures with three problems, and splits no card', async () => {
    const hidden = (name: string) => ({
      ...BUTTON_UNDER_BAR,
      element: { ...BUTTON_UNDER_BAR.element, name },
    });
    const faults = [
      BAD.capture,
      ...['Button "Pay"', 'Button "Send"'].map((name) => ({ ...GOOD.capture, findings: [hidden(name)] })),
    ];
    const captures = Array.from({ length: 60 }, (_, at) => ({
      ...(faults[at] ?? GOOD.capture),
      name: `screen ${at}.png`,
      screenId: `screen ${at}`,
    }));
    const pages = read(await pdfOf(reportOf(captures)))
      .split('\f')
      .slice(0, -1);
    expect(pages.length).toBeLessThanOrEqual(10);
    const counts = (pattern: RegExp) => pages.map((page) => page.match(pattern)?.length ?? 0);
    expect(counts(/^\d\. /gm)).toEqual(counts(/Fix \d|See fix \d/gi));
  });

  it.each(['Главная', 'Αρχική', 'Tiếng Việt', 'Łódź', 'מסך', 'مرحبا', 'Գլխավոր'])(
    'keeps %s with no system font',
    async (name) => {
      expect(read(await pdfOf(reportNamed(name))).normalize('NFKC')).toContain(name);
    },
  );

  it('names a character that no font has', async () => {
    expect(read(await pdfOf(reportNamed('a中b')))).toContain('a[U+4E2D]b');
  });

  it('keeps a long name and a long note inside the pages', async () => {
    const capture = {
      ...BAD.capture,
      name: 'x'.repeat(3000),
      annotation: `${'A long note. '.repeat(900)}TheEnd`,
    };
    const boxes = read(await pdfOf(reportOf([capture])), '-bbox');
    const ends = Array.from(boxes.matchAll(/xMax="([\d.]+)" yMax="([\d.]+)"/g), ([, x, y]) => [
      Number(x),
      Number(y),
    ]);
    expect(boxes).toContain('TheEnd');
    expect(ends.filter(([x, y]) => x! > 555 || y! > 820)).toEqual([]);
  });
});
