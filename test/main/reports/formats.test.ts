import Ajv from 'ajv/dist/2020';
import fc from 'fast-check';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { readFileSync } from 'node:fs';
import { format as prettify } from 'prettier';
import { describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import type { Framework } from '#app/model/frameworks';
import { applyBaseline } from '#app/audit/baseline';
import { reportFormatSchema, type ReportFormat } from '#app/model/report-formats';
import { barSchema, glyphGroupSchema, navigationBarSchema, recommendationSchema } from '#app/model/bar';
import { findingSchema } from '#app/model/finding';
import { edgesSchema, rectSchema } from '#app/model/geometry';
import { hexColorSchema, shadeSchema } from '#app/model/terms';
import { comparisonSchema, type Report } from '#app/model/capture';
import { renderReport } from '#main/reports/render';
import {
  BAD,
  BUTTON_UNDER_BAR,
  GOOD,
  pixelsOf,
  reportNamed,
  reportOf,
  SAMPLE,
} from '#test/support/sample-report';
import { fromJson, jsonReportSchema } from '#app/report/json';

const render = async (report: Report, format: ReportFormat, framework: Framework | null = null) =>
  String(await renderReport(report, format, { framework, pixelsOf: async () => null }));
const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...'<>&"\'|`\\=+-@,; \r\n\t\0\x1b\x9ba', '\ud800', '\uffff', ']]>') }),
);
/** The baseline knew of the low contrast, and not of the button. */
const AGAINST_BASELINE = applyBaseline(SAMPLE, reportOf([GOOD.capture, BAD.capture])).report;

describe('every format', () => {
  it.each(reportFormatSchema.options)('%s renders an empty report', async (format) => {
    expect((await render(reportOf([]), format)).length).toBeGreaterThan(10);
  });

  it.each(reportFormatSchema.options)(
    '%s asks for pixels once each, and only for pictures',
    async (format) => {
      const asked = vi.fn(pixelsOf);
      await renderReport(SAMPLE, format, { framework: null, pixelsOf: asked });
      expect(asked.mock.calls.map(([{ name }]) => name).sort()).toEqual(
        format === 'html' || format === 'pdf' ? ['home-dark.png', 'home-light.png'] : [],
      );
    },
  );

  it.each(['text', 'md', 'html', 'junit', 'csv'] as const)(
    '%s says what is new and what is known',
    async (format) => {
      const output = await render(AGAINST_BASELINE, format);
      expect(output).toMatch(/error, ?known/);
      expect(output).toMatch(/error, ?new/);
    },
  );

  it.each(['text', 'md', 'html'] as const)(
    '%s tells a problem once, however many screens have it',
    async (format) => {
      const report = reportOf(
        ['a', 'b', 'c'].map((name) => ({ ...BAD.capture, name, screenId: name, screenName: name })),
      );
      const output = await render(report, format, 'uikit');
      expect(output).toContain('3 screens: a, b, c');
      expect(output.match(/Status bar contrast is/g)).toHaveLength(1);
      expect(output.match(/darkContent/g)).toHaveLength(1);
    },
  );

  it.each(['text', 'md', 'html', 'junit'] as const)(
    '%s says what is wrong, why, the evidence and the fix, in that order',
    async (format) => {
      const cause = { id: 'own-window', message: 'BECAUSE', evidence: ['PROOF'] };
      const findings = [{ ...BAD.capture.findings[0], message: 'WRONG', cause, advice: 'CURE' }];
      const output = await render(reportOf([{ ...BAD.capture, findings }]), format);
      expect(output).toMatch(/WRONG.*BECAUSE.*PROOF.*CURE/s);
    },
  );

  it.each(['text', 'md', 'html', 'junit', 'csv', 'json'] as const)(
    '%s lists what is fixed',
    async (format) => {
      const mended = { ...GOOD.capture, name: BAD.capture.name };
      const { report } = applyBaseline(reportOf([mended]), reportOf([BAD.capture]));
      expect(await render(report, format)).toMatch(/fixed.*(hard to read|contrast is)/is);
    },
  );
});

describe.each(['text', 'md', 'html', 'junit', 'csv', 'json'] as const)('%s', (format) => {
  it('gives one verdict for a capture, and says what was not looked at', async () => {
    const output = await render(reportOf([GOOD.capture]), format);
    expect(output).toMatch(/bars.pass/i);
    expect(output).toMatch(/layout \(a picture has no view tree\)|layout was not checked/);
  });

  it("never gives a pushed style's pass as the app's own", async () => {
    const output = await render(
      reportOf([{ ...GOOD.capture, pushedStyle: { statusIcons: 'light' } }]),
      format,
    );
    expect(output).toMatch(/statusIcons/);
    expect(output).not.toMatch(/[Bb]ars.pass|Passes|✅|No errors/);
  });
});

describe('text', () => {
  it('leads with the problems, then says what was not checked, each capture and a summary', async () => {
    const text = await render(SAMPLE, 'text');
    expect(text).toMatch(/^2 problems\n.*\n2\. Status icons are hard to read, at 1\.2:1 .*fixed-shade/s);
    expect(text).toMatch(/\nNot checked\n.*\nhome-dark\.png\n.*\n {2}Verdict +Bars pass\n/s);
    expect(text).toContain('  Your note       Seen in review.\n                  Ask design.');
    expect(text).toMatch(/\n2 problems\. 2 errors .* 1 input could not be checked\.\n$/);
    expect(text).not.toMatch(/broken\.png|Fix 1/);
  });

  it('flags the luma rule only where it would fail', async () => {
    const lumaRule = { luma: 131, icons: 'dark', contrast: 2.9, fails: true } as const;
    const capture = { ...GOOD.capture, statusBar: { ...GOOD.capture.statusBar, lumaRule } };
    expect(await render(reportOf([capture]), 'text')).toContain('at 131 it picks dark icons');
    expect(await render(SAMPLE, 'text')).not.toContain('luma');
  });

  it('lets no name steer the terminal', () =>
    fc.assert(
      fc.asyncProperty(anyText, async (name) => {
        expect((await render(reportNamed(name), 'text')).replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
      }),
    ));
});

describe('JSON', () => {
  const schemaFile = new URL('../../../docs/report.schema.json', import.meta.url);

  it('has a published schema that is current (update it with `vitest -u`)', async () => {
    const metadata = z.registry<{ id: string }>();
    const named = {
      Capture: jsonReportSchema.shape.captures.element,
      Comparison: comparisonSchema,
      StatusBar: barSchema,
      NavigationBar: navigationBarSchema,
      GlyphGroup: glyphGroupSchema,
      Recommendation: recommendationSchema,
      Finding: findingSchema,
      Rect: rectSchema,
      Edges: edgesSchema,
      Color: hexColorSchema,
      Shade: shadeSchema,
    };
    for (const [id, part] of Object.entries(named)) metadata.add(part, { id });
    // As input, objects stay open: a later release may add fields.
    const schema = {
      title: 'Edgewise report',
      ...z.toJSONSchema(jsonReportSchema, { io: 'input', metadata }),
    };
    const text = await prettify(JSON.stringify(schema), { parser: 'json', printWidth: 110 });
    await expect(text).toMatchFileSnapshot('../../../docs/report.schema.json');
  });

  it('is valid by that schema, which lets fields be added but not dropped', async () => {
    const validate = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(readFileSync(schemaFile, 'utf8')));
    const report = JSON.parse(await render(AGAINST_BASELINE, 'json', 'flutter'));
    expect(validate(report), JSON.stringify(validate.errors)).toBe(true);
    expect(validate({ ...report, later: 1, captures: [{ ...report.captures[0], later: 1 }] })).toBe(true);
    expect(validate({ ...report, captures: [{ ...report.captures[0], statusBar: undefined }] })).toBe(false);
  });

  it('is the report itself, with code only when a framework is named', async () => {
    expect(fromJson(JSON.parse(await render(SAMPLE, 'json')))).toEqual(SAMPLE);
    const { captures, comparisons } = JSON.parse(await render(SAMPLE, 'json', 'uikit'));
    expect(captures[1].findings[0].fix).toMatchObject({
      framework: 'uikit',
      language: 'swift',
      code: expect.stringContaining('.darkContent'),
    });
    expect(comparisons[0].findings[0].fix.code).toContain('.darkContent');
  });
});

describe('Markdown', () => {
  it('shows the problems, and folds away the captures', async () => {
    const [shown, folded] = (await render(SAMPLE, 'md')).split('<summary>2 captures');
    expect(shown).toContain('### ❌ 2. Status icons are hard to read');
    expect(shown).toContain('```kotlin');
    expect(shown).toContain('broken.png');
    expect(folded).toMatch(
      /\| home-light\.png \| ❌ Fails \| 1\.2:1 · Fails \| 5\.\d:1 · Passes \| layout \|/,
    );
  });

  it("fits a pull request's comment, however many problems there are", async () => {
    const captures = Array.from({ length: 600 }, (_, at) => ({
      ...BAD.capture,
      name: `screen ${at}.png`,
      screenId: `screen ${at}`,
      findings: [{ ...BUTTON_UNDER_BAR, element: { ...BUTTON_UNDER_BAR.element, name: `Button "${at}"` } }],
    }));
    const markdown = await render(reportOf(captures), 'md');
    expect(markdown).toContain('600 problems');
    expect(markdown.length).toBeLessThan(65_536);
  });

  it('keeps a name from becoming a cell, a tag, a link or a mention', async () => {
    const markdown = await render(reportNamed('a|b <img src=x> [c](d) @octocat #12'), 'md');
    expect(markdown).toContain('| a\\|b \\<img src=x\\> \\[c\\](d) `@octocat` `#12` |');
    expect(markdown).not.toMatch(/[^\\]<img|[^`]@octocat/);
  });
});

describe('CSV', () => {
  const CELL = /(?<=^|,)(?:"((?:[^"]|"")*)"|([^,"]*))(?=,|$)/g;
  const parseCsv = (csv: string) =>
    csv
      .slice(1, -2)
      .split('\r\n')
      .map((line) =>
        Array.from(line.matchAll(CELL), ([, quoted, bare]) => bare ?? quoted!.replaceAll('""', '"')),
      );

  it('has a byte order mark, CRLF, and a row for each bar, finding and error', async () => {
    const csv = await render(SAMPLE, 'csv');
    expect(csv).toMatch(/^\ufeffkind,capture,/);
    expect(csv).not.toMatch(/[^\r]\n/);
    const [head, ...rows] = parseCsv(csv);
    const records = rows.map((row) => Object.fromEntries(head!.map((name, at) => [name, row[at]])));
    expect(records.map(({ kind }) => kind).join(' ')).toBe('bar bar bar bar finding finding finding error');
    expect(records[2]).toMatchObject({
      capture: 'home-light.png',
      verdict: 'fail',
      contrast: String(BAD.capture.statusBar.contrast),
      advised_icons: 'dark',
    });
    expect(records[5]).toMatchObject({ element: 'Button "Pay"', overlap_dp: '24' });
  });

  it('keeps its columns and starts no cell with a formula, whatever the names', () =>
    fc.assert(
      fc.asyncProperty(anyText, async (name) => {
        const rows = parseCsv(await render(reportNamed(name), 'csv'));
        expect(new Set(rows.map((row) => row.length)).size).toBe(1);
        expect(rows.flat().filter((cell) => /(^|;) *[=+@-]/.test(cell))).toEqual([]);
      }),
    ));
});

describe('JUnit', () => {
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '',
    isArray: (name) => /^test(suite|case)$/.test(name),
  });
  const suitesOf = async (report: Report) => parser.parse(await render(report, 'junit')).testsuites;

  it('fails a case for each bar, layout and comparison at fault', async () => {
    const root = await suitesOf(SAMPLE);
    expect(root).toMatchObject({ tests: '8', failures: '3', errors: '1' });
    // Jenkins's junit-10.xsd refuses it on the root.
    expect(root).not.toHaveProperty('skipped');
    expect(root.testsuite[1].testcase).toMatchObject([
      { name: 'Status bar', failure: { type: 'low-contrast' } },
      { name: 'Navigation bar' },
      { name: 'Layout', failure: { type: 'control-under-bar' } },
    ]);
  });

  it('does not fail what the baseline knows', async () => {
    expect(await suitesOf(AGAINST_BASELINE)).toMatchObject({ failures: '1' });
  });

  it('skips a bar that could not be judged, and a layout that was not read', async () => {
    const statusBar = {
      ...GOOD.capture.statusBar,
      state: 'absent',
      verdict: 'unknown',
      contrast: null,
    } as const;
    const [suite] = (await suitesOf(reportOf([{ ...GOOD.capture, statusBar }]))).testsuite;
    expect(suite.testcase.filter(({ skipped }) => skipped).map(({ name }) => name)).toEqual([
      'Status bar',
      'Layout',
    ]);
  });

  it('is well formed with any name', () =>
    fc.assert(
      fc.asyncProperty(anyText, async (name) => {
        const xml = await render(reportNamed(name), 'junit', 'views-xml');
        expect(XMLValidator.validate(xml)).toBe(true);
        expect(xml).toMatch(/^[\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]*$/u);
      }),
    ));
});
