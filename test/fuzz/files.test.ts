import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import yazl from 'yazl';
import { applyBaseline, baselineSchema } from '#app/audit/baseline';
import { auditProject } from '#app/audit/project';
import { labelOf, stemOf } from '#app/evidence/file-name';
import { splitAnimation } from '#app/evidence/recordings/split-animation';
import { NO_NOTES } from '#app/model/project';
import { fromJson, jsonReportSchema, toJson } from '#app/report/json';
import { readReport } from '#main/cli/read-report';
import { measure } from '#main/engine/capture/measure';
import { Library } from '#main/engine/library/library';
import { decodeImage } from '#main/images/decode';
import { renderReport } from '#main/reports/render';
import { openAudit } from '#main/store/audit-file';
import { PreferencesStore } from '#main/store/preferences-store';
import { ProjectStore } from '#main/store/project-store';
import { readOrphans } from '#main/store/restore-note';
import { scratchFolder } from '#test/support/folders';
import { BAD, SAMPLE } from '#test/support/sample-report';
import { jsonMutationsOf, mutationsOf } from './mutate';
import { survives } from './survives';

const fixture = (path: string) => readFileSync(new URL(`../main/${path}`, import.meta.url));
const CAPTURE = 'd842e562-e5f5-47a5-9e10-4a81df57d848';

/** Puts each input at `name` in a data folder, and reads that folder. */
function inHome(name: string, read: (home: string, path: string) => unknown) {
  const home = scratchFolder();
  for (const folder of ['captures', 'restore']) mkdirSync(join(home, folder));
  return (bytes: Buffer) => {
    writeFileSync(join(home, name), bytes);
    return read(home, join(home, name));
  };
}

it('audit files, as zips', () =>
  survives(mutationsOf(fixture('store/fixtures/version-1.edgewise')), async (bytes) => {
    const audit = await openAudit(bytes);
    for (const { readPng } of audit.captures) await readPng();
  }));

it("audit files' manifests, through to a verdict", async () => {
  const { captures } = await openAudit(fixture('store/fixtures/version-1.edgewise'));
  const pixels = await decodeImage(await captures[0].readPng());
  const manifest = {
    format: 'edgewise-audit',
    version: 1,
    notes: NO_NOTES,
    captures: captures.map(({ record }) => ({ ...record, image: 'a.png' })),
  };
  await survives(jsonMutationsOf(JSON.stringify(manifest)), async (bytes) => {
    const zip = new yazl.ZipFile();
    zip.addBuffer(bytes, 'manifest.json', { compress: false });
    zip.end();
    for (const { record } of (await openAudit(await buffer(zip.outputStream))).captures.slice(0, 2))
      measure(record.name, { ...record, pixels }, { minContrast: 3, corrections: record.corrections });
  });
});

it('the capture library', () =>
  survives(
    jsonMutationsOf(fixture(`store/fixtures/captures-1/${CAPTURE}.json`).toString()),
    inHome(`captures/${CAPTURE}.json`, async (home) => {
      writeFileSync(
        join(home, 'captures', `${CAPTURE}.png`),
        fixture(`store/fixtures/captures-1/${CAPTURE}.png`),
      );
      const library = new Library(home, () => 3);
      await library.loaded;
      for (const { id } of library.projects) auditProject(library.savedIn(id), NO_NOTES);
    }),
    100,
  ));

it('settings', () =>
  survives(
    jsonMutationsOf(fixture('store/fixtures/settings-1.json').toString()),
    inHome('settings.json', (home) =>
      expect(new PreferencesStore(home).current.minContrast).toBeGreaterThanOrEqual(1),
    ),
  ));

it('projects', () => {
  const notes = {
    ...NO_NOTES,
    screenNames: { home: 'Home' },
    merged: { a: 'home' },
    pairs: [['0', '0']],
    accepted: [{ screenId: 'home', finding: BAD.capture.findings[0] }],
  };
  return survives(
    jsonMutationsOf(JSON.stringify({ version: 1, projects: [{ id: 'a', openedAtMs: 1, notes }] })),
    inHome('projects.json', (home) =>
      auditProject([{ id: '0', createdAt: '', capture: BAD.capture }], new ProjectStore(home).get('a').notes),
    ),
  );
});

it('restore records', () =>
  survives(
    jsonMutationsOf(fixture('devices/android/fixtures/restore-1.txt').toString()),
    inHome('restore/a.json', readOrphans),
  ));

it('reports, as baselines and to merge', () =>
  survives(
    jsonMutationsOf(fixture('cli/fixtures/report-1.json').toString(), JSON.stringify(toJson(SAMPLE))),
    inHome('report.json', async (_, path) => {
      applyBaseline(SAMPLE, await readReport(path, baselineSchema));
      const report = fromJson(await readReport(path, jsonReportSchema));
      for (const format of ['md', 'junit', 'csv'] as const)
        await renderReport(report, format, { framework: 'compose', pixelsOf: async () => null });
    }),
    400,
  ));

it('animations', async () => {
  const frames = ['red', 'blue'].map((background) =>
    sharp({ create: { width: 8, height: 8, channels: 3, background } })
      .png()
      .toBuffer(),
  );
  const joined = sharp(await Promise.all(frames), { join: { animated: true } });
  const seeds = await Promise.all([
    joined.clone().gif().toBuffer(),
    joined.clone().webp().toBuffer(),
    frames[0],
  ]);
  await survives(mutationsOf(...seeds), splitAnimation, 600);
});

it('file names', () =>
  survives(mutationsOf('shots/dark/Order Details_landscape-3button@2x.png'), (bytes) => [
    stemOf(bytes.toString()),
    labelOf(bytes.toString().slice(0, 4096)),
  ]));
