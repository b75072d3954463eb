import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import crc32 from 'crc-32';
import yauzl from 'yauzl';
import yazl from 'yazl';
import * as z from 'zod';
import { messageOf, UserError } from '#app/model/errors';
import { recordSchema, type CaptureRecord } from './record';
import { NO_NOTES, projectNotesSchema, type ProjectNotes } from '#app/model/project';

const FORMAT = 'edgewise-audit';
const FORMAT_VERSION = 1;
const MANIFEST = 'manifest.json';

export const AUDIT_LIMITS = {
  entries: 20_000,
  manifestBytes: 256 * 2 ** 20,
  imageBytes: 512 * 2 ** 20,
  unpackedBytes: 16 * 2 ** 30,
  /** Pictures hardly shrink and a manifest shrinks about 30 times; only a bomb does far better. */
  expansion: 200,
};

const headerSchema = z.object({ format: z.literal(FORMAT), version: z.number() });
const manifestSchema = z.object({
  captures: z.array(recordSchema.extend({ image: z.string() })),
  notes: projectNotesSchema.optional(),
});

/** A zip of a manifest and one PNG for each capture, streamed from the pictures' files. */
export function packAudit(
  captures: readonly { record: CaptureRecord; pngPath: string }[],
  notes?: ProjectNotes,
): AsyncIterable<Buffer> {
  const imageName = ({ id }: CaptureRecord) => `images/${id}.png`;
  const manifest = {
    format: FORMAT,
    version: FORMAT_VERSION,
    captures: captures.map(({ record }) => ({ ...record, image: imageName(record) })),
    notes,
  };
  return {
    [Symbol.asyncIterator]() {
      const zip = new yazl.ZipFile();
      const output = zip.outputStream.pipe(new PassThrough());
      zip.on('error', (error: Error) => output.destroy(error));
      // Stored, so that no manifest of ours, however repetitive, can trip the expansion limit.
      zip.addBuffer(Buffer.from(JSON.stringify(manifest)), MANIFEST, { compress: false });
      for (const { record, pngPath } of captures)
        zip.addFile(pngPath, imageName(record), { compress: false });
      zip.end();
      return output[Symbol.asyncIterator]() as AsyncIterator<Buffer>;
    },
  };
}

export interface OpenAudit {
  readonly captures: readonly {
    readonly record: CaptureRecord;
    readonly readPng: () => Promise<Uint8Array>;
  }[];
  readonly notes: ProjectNotes;
  close(): void;
}

const damaged = (detail: string) =>
  new UserError(`The audit file is damaged (${detail}). Copy or download it again.`);
const tooLarge = (detail: string) =>
  new UserError(`The audit file is over a limit: ${detail}. Save its captures as several smaller audits.`);

/** yauzl itself refuses names that leave the archive, and entries that outgrow their stated size. */
async function listEntries(zip: yauzl.ZipFile): Promise<Map<string, yauzl.Entry>> {
  if (zip.entryCount > AUDIT_LIMITS.entries)
    throw tooLarge(`it has more than ${AUDIT_LIMITS.entries} entries`);
  const entries = new Map<string, yauzl.Entry>();
  let unpackedBytes = 0;
  for await (const entry of zip.eachEntry()) {
    unpackedBytes += entry.uncompressedSize;
    entries.set(entry.fileName, entry);
  }
  const allowedBytes = Math.min(AUDIT_LIMITS.unpackedBytes, zip.fileSize * AUDIT_LIMITS.expansion + 2 ** 24);
  if (unpackedBytes > allowedBytes) throw tooLarge(`it unpacks to ${Math.ceil(unpackedBytes / 2 ** 20)} MB`);
  return entries;
}

async function readManifest(bytes: Promise<Buffer>): Promise<z.infer<typeof manifestSchema>> {
  const json: unknown = JSON.parse((await bytes).toString());
  const version = headerSchema.safeParse(json).data?.version;
  if (version === undefined)
    throw new UserError('That is not an Edgewise audit file. Choose a .edgewise file.');
  if (version > FORMAT_VERSION) {
    throw new UserError(`A newer Edgewise saved this audit (format ${version}). Update Edgewise to open it.`);
  }
  const manifest = manifestSchema.safeParse(json);
  if (manifest.success) return manifest.data;
  throw damaged(`its manifest has a wrong ${manifest.error.issues[0]?.path.join('.') ?? 'shape'}`);
}

const asDamage = (error: unknown) =>
  error instanceof UserError ? error : damaged(messageOf(error).slice(0, 120));

/** Only reads: nothing is unpacked to disk, and pictures are loaded one at a time. */
export async function openAudit(input: string | Uint8Array): Promise<OpenAudit> {
  const options = { autoClose: false };
  const zip = await (
    typeof input === 'string'
      ? yauzl.openPromise(input, options)
      : yauzl.fromBufferPromise(Buffer.from(input.buffer, input.byteOffset, input.length), options)
  ).catch((error: unknown) => {
    throw damaged(
      /central directory/i.test(messageOf(error)) ? 'it is cut short, or is not a zip' : messageOf(error),
    );
  });

  try {
    const entries = await listEntries(zip);
    const read = async (name: string, maxBytes: number) => {
      const entry = entries.get(name);
      if (!entry) throw damaged(`${name.slice(0, 80)} is missing`);
      if (entry.uncompressedSize > maxBytes)
        throw tooLarge(`${name} is larger than ${maxBytes / 2 ** 20} MB`);
      const bytes = await zip
        .openReadStreamPromise(entry)
        .then(buffer)
        .catch((error: unknown) => Promise.reject(asDamage(error)));
      if (crc32.buf(bytes) >>> 0 !== entry.crc32) throw damaged(`${name} fails its checksum`);
      return bytes;
    };
    const { captures, notes = NO_NOTES } = await readManifest(read(MANIFEST, AUDIT_LIMITS.manifestBytes));
    if (captures.length > AUDIT_LIMITS.entries)
      throw tooLarge(`it lists more than ${AUDIT_LIMITS.entries} captures`);
    return {
      captures: captures.map(({ image, ...record }) => ({
        record,
        readPng: () => read(image, AUDIT_LIMITS.imageBytes),
      })),
      notes,
      close: () => zip.close(),
    };
  } catch (error) {
    zip.close();
    throw asDamage(error);
  }
}
