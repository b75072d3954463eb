import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import yazl from 'yazl';
import { UserError } from '#app/model/errors';
import { importAll, projectForName } from '#main/engine/library/importer';
import { Library } from '#main/engine/library/library';
import { AUDIT_LIMITS, openAudit, packAudit } from '#main/store/audit-file';
import { ProjectStore } from '#main/store/project-store';
import { never } from '#test/support/demo-pictures';
import { scratchFolder } from '#test/support/folders';

const PROJECT = projectForName('a.edgewise');
const VERSION_1 = readFileSync(new URL('fixtures/version-1.edgewise', import.meta.url));

function zipOf(files: Record<string, string | Buffer>): Promise<Buffer> {
  const zip = new yazl.ZipFile();
  for (const [name, content] of Object.entries(files))
    zip.addBuffer(Buffer.from(content), name, { compress: content.length > 100 });
  zip.end();
  return buffer(zip.outputStream);
}
const manifest = (fields) =>
  zipOf({ 'manifest.json': JSON.stringify({ format: 'edgewise-audit', version: 1, ...fields }) });

async function openInto(input: Uint8Array, library = new Library(scratchFolder(), () => 3)) {
  return {
    library,
    ...(await importAll(
      { library, projects: new ProjectStore(scratchFolder()) },
      [{ name: 'a.edgewise', input, project: PROJECT }],
      { signal: never, onProgress() {} },
    )),
  };
}

async function readAll(input: Uint8Array) {
  const audit = await openAudit(input);
  return Promise.all(
    audit.captures.map(async ({ record, readPng }) => ({
      record,
      png: (await readPng()).toString('base64'),
    })),
  );
}

it('opens a version-1 file whole', async () => {
  const { library, problems } = await openInto(VERSION_1);
  expect(problems).toEqual([]);
  expect(library.savedIn(PROJECT.id)).toMatchObject([
    {
      capture: {
        name: 'Booking · 予約',
        annotation: 'The button sits under the bar.',
        theme: 'dark',
        insets: { source: 'device', navigationBars: { bottom: 96 } },
        device: { apiLevel: 35 },
        findings: [{ rule: 'control-under-bar' }],
      },
    },
    {
      corrections: { statusBar: 40 },
      capture: { name: 'home-light.png', statusBar: { verdict: 'fail', band: { height: 40 } } },
    },
  ]);
});

it('saves what it opened without loss, and adds nothing when a file is opened twice', async () => {
  const { library } = await openInto(VERSION_1);
  expect(await readAll(await buffer(packAudit(library.filesForAudit(PROJECT.id))))).toEqual(
    (await readAll(VERSION_1)).map(({ record, png }) => ({ record: { ...record, project: PROJECT }, png })),
  );
  await openInto(VERSION_1, library);
  expect(library.savedIn(PROJECT.id)).toHaveLength(2);
});

it('keeps a capture that was edited since beside the one in the file', async () => {
  const { library, ids } = await openInto(VERSION_1);
  await library.edit(ids[1], { annotation: 'Mine' });
  await openInto(VERSION_1, library);
  expect([...library.namesIn(PROJECT.id)]).toEqual([
    'Booking · 予約',
    'home-light.png',
    'home-light.png (2)',
  ]);
});

it('recovers the captures that damage has spared', async () => {
  const damaged = Buffer.from(VERSION_1);
  damaged[damaged.indexOf('IDAT') + 20] ^= 1;
  const { ids, problems } = await openInto(damaged);
  expect([ids.length, problems]).toEqual([1, [expect.stringMatching(/Booking.*fails its checksum/)]]);
});

it.each([
  ['a newer file', () => manifest({ version: 2 }), /newer Edgewise/],
  ['a file cut short', async () => VERSION_1.subarray(0, 5000), /cut short/],
  ['another kind of zip', () => zipOf({ 'a.txt': '' }), /manifest\.json is missing/],
  ['a wrong manifest', () => manifest({ captures: [{ id: '../../settings' }] }), /wrong captures\.0\.id/],
  [
    'a path that leaves the archive',
    async () =>
      Buffer.from((await zipOf({ 'xx/a': '' })).toString('latin1').replaceAll('xx/a', '../a'), 'latin1'),
    /invalid relative path/,
  ],
  [
    'a file that unpacks far beyond its size',
    () => zipOf({ 'manifest.json': Buffer.alloc(64 * 2 ** 20) }),
    /unpacks to 64 MB/,
  ],
  [
    'too many entries',
    async () => {
      const zip = await zipOf({ a: '' });
      zip.writeUInt16LE(AUDIT_LIMITS.entries + 1, zip.length - 12);
      return zip;
    },
    /more than 20000 entries/,
  ],
])('refuses %s', async (_, make, message) => {
  await expect(openAudit(await make())).rejects.toThrow(message);
});

it('reads a mutated file as it was, or fails with a message for the user', async () => {
  const intact = await readAll(VERSION_1);
  // Structure lives at the two ends; the middle is pictures.
  const offset = fc.oneof(
    fc.nat(80),
    fc.nat(400).map((back) => VERSION_1.length - 1 - back),
    fc.nat(VERSION_1.length - 1),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(offset, fc.nat(255)), { minLength: 1, maxLength: 4 }),
      async (changes) => {
        const bytes = Buffer.from(VERSION_1);
        for (const [at, value] of changes) bytes[at] = value;
        const outcome = await readAll(bytes).catch((error) => error);
        return outcome instanceof UserError || outcome.every(({ png }, index) => png === intact[index].png);
      },
    ),
    { numRuns: 500 },
  );
});
