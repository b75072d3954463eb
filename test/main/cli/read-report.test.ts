import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { UserError } from '#app/model/errors';
import { baselineSchema } from '#app/audit/baseline';
import { readReport } from '#main/cli/read-report';
import { scratchFolder } from '#test/support/folders';

function reader() {
  const path = join(scratchFolder(), 'report.json');
  return (bytes: Uint8Array) => {
    writeFileSync(path, bytes);
    return readReport(path, baselineSchema);
  };
}

it('reads any name in any encoding that Windows saves', async () => {
  const read = reader();
  await fc.assert(
    fc.asyncProperty(
      fc.string({ unit: 'grapheme' }),
      fc.boolean(),
      fc.constantFrom('utf8', 'le', 'be'),
      async (name, mark, encoding) => {
        const report = { schemaVersion: 1, captures: [{ name, findings: [] }] };
        const text = (mark ? '\ufeff' : '') + JSON.stringify(report, null, 2).replaceAll('\n', '\r\n');
        const bytes = Buffer.from(text, encoding === 'utf8' ? 'utf8' : 'utf16le');
        expect(await read(encoding === 'be' ? bytes.swap16() : bytes)).toEqual(report);
      },
    ),
  );
});

it('does not guess at a legacy code page', async () => {
  await expect(reader()(Buffer.from('{"name": "é"}', 'latin1'))).rejects.toThrow(/Save it as UTF-8/);
});

it('refuses anything else with a message for the user', async () => {
  const read = reader();
  const input = fc.oneof(
    fc.uint8Array(),
    fc.json().map((text) => Buffer.from(text)),
  );
  await fc.assert(
    fc.asyncProperty(input, (bytes) =>
      expect(read(bytes))
        .rejects.toThrow(UserError)
        .then(() => true),
    ),
  );
});
