import axe from 'axe-core';

import { chromium, type Browser, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { crop } from '#app/model/pixels';
import { detailsOf } from '#app/report/figures';
import type { Report } from '#app/model/capture';
import { decodeImage } from '#main/images/decode';
import { renderReport } from '#main/reports/render';
import { BAD, pixelsOf, reportNamed, SAMPLE } from '#test/support/sample-report';
import { describeWith, findTool } from '#test/support/needs';

// Vitest empties every stylesheet, even one that is imported as text.
const stylesheet = await vi.hoisted(async () =>
  (await import('node:fs')).readFileSync(
    new URL('../../../app/report/html/report.css', import.meta.url),
    'utf8',
  ),
);
vi.mock('../../../app/report/html/report.css?raw', () => ({ default: stylesheet }));

const htmlOf = async (report: Report, source = pixelsOf) =>
  (await renderReport(report, 'html', { framework: null, pixelsOf: source })) as string;

it('has no script, and no style but the stylesheet that the window admits by its hash', async () => {
  const html = await htmlOf(SAMPLE);

  expect(Array.from(html.matchAll(/<style>(.*?)<\/style>/gs), ([, css]) => css)).toEqual([stylesheet]);
  expect(html).not.toMatch(/<script|\sstyle=/);
  expect(html).not.toMatch(/\s(src|href)="(?!data:|#)/);
});

it('shows the magnified bars pixel for pixel', async () => {
  const [, base64] = /<figure><img src="data:image\/png;base64,([^"]+)"/.exec(await htmlOf(SAMPLE))!;
  const shown = await decodeImage(Buffer.from(base64!, 'base64'));
  const [{ rect }] = detailsOf(BAD.capture, 'statusBar');
  expect(Buffer.from(shown.data).equals(crop(BAD.pixels, rect).data)).toBe(true);
});

it('does without pictures whose pixels are gone', async () => {
  const html = await htmlOf(SAMPLE, async () => null);
  expect(html).toContain('low-contrast');
  expect(html).not.toMatch(/<image|<use|<figure/);
});

const executablePath = findTool('chromium', 'chromium-browser', 'google-chrome');

describeWith({ chromium: executablePath }, 'in a browser', () => {
  let browser: Browser;
  let page: Page;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath });
    page = await browser.newPage();
  });
  afterAll(() => browser.close());

  it.each([
    ['light', 1100],
    ['dark', 1100],
    ['light', 375],
  ] as const)('passes axe and does not scroll sideways: %s, %i px', async (colorScheme, width) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await page.setContent(await htmlOf(SAMPLE));
    await page.evaluate(axe.source);
    const { violations } = (await page.evaluate('axe.run()')) as axe.AxeResults;
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`)).toEqual([]);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
  });

  it('tells each problem with its picture, and filters without a script', async () => {
    await page.setContent(await htmlOf(SAMPLE));
    expect(await page.locator('article h3').allTextContents()).toEqual([
      '1. Button "Pay" is 24 dp under the navigation bar',
      '2. Status icons are hard to read, at 1.2:1',
    ]);
    expect(await page.locator('article .shot .outline').count()).toBeGreaterThan(1);
    expect(await page.locator('a[href="#about-fixed-shade"]').count()).toBe(1);
    expect(await page.locator('#about-fixed-shade').textContent()).toContain('whatever its theme');
    expect(await page.getByText('Ask design.').count()).toBe(1);
    expect(await page.evaluate('[...document.images].every((image) => image.naturalWidth > 0)')).toBe(true);
    await page.getByRole('radio', { name: 'Passing' }).check();
    expect(await page.locator('article:visible, .grid li:visible').allTextContents()).toEqual([
      expect.stringContaining('home · dark'),
    ]);
  });

  it('shows markup in a name as text', async () => {
    const name = '"><script>alert(1)</script><i>&amp;';
    await page.setContent(await htmlOf(reportNamed(name)));
    expect(await page.locator('script, i').count()).toBe(0);
    expect(await page.locator('h3').first().textContent()).toBe(`1. ${name}`);
  });
});
