import { isUtf8 } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import * as z from 'zod';
import { messageOf, UserError } from '#app/model/errors';
import { errorCode } from '../error-code';

const OPENING_BRACE = 0x7b;
const REMEDY = 'Use a report written with --format json.';

/** PowerShell's `>` writes UTF-16, and Notepad may add a byte-order mark. JSON starts in ASCII, which tells them apart. */
function decodeText(bytes: Buffer): string {
  const [first, second] = bytes;
  // Swapped by hand, as a Node built without full ICU has no big-endian decoder.
  if (first === 0xfe || first === 0) return new TextDecoder('utf-16le').decode(bytes.swap16());
  return new TextDecoder(first === 0xff || second === 0 ? 'utf-16le' : 'utf-8').decode(bytes);
}

function parseJson(bytes: Buffer): unknown {
  // Guessing the code page could change a name, and so excuse or blame the wrong capture.
  if (bytes[0] === OPENING_BRACE && bytes[1] !== 0 && !isUtf8(bytes)) {
    throw new UserError('It was saved in a legacy code page. Save it as UTF-8.');
  }
  try {
    return JSON.parse(decodeText(bytes));
  } catch (error) {
    throw new UserError(`It is ${bytes.length === 0 ? 'empty' : 'not JSON, or is cut short'}. ${REMEDY}`, {
      cause: error,
    });
  }
}

/** Reads a JSON report however it was last saved. Messages leave the file's name to the caller. */
export async function readReport<T>(path: string, schema: z.ZodType<T>): Promise<T> {
  const bytes = await readFile(path).catch((error: unknown) => {
    const cause =
      errorCode(error) === 'ENOENT' ? 'There is no such file' : `It cannot be read (${messageOf(error)})`;
    throw new UserError(`${cause}. Check the path.`);
  });
  const json = parseJson(bytes);
  const version = z.object({ schemaVersion: z.number() }).safeParse(json).data?.schemaVersion;
  if (version === undefined) throw new UserError(`It is not an Edgewise report. ${REMEDY}`);
  if (version > 1) throw new UserError(`A newer Edgewise wrote it (schema ${version}). Update Edgewise.`);
  const parsed = schema.safeParse(json);
  if (parsed.success) return parsed.data;
  throw new UserError(
    `Its ${parsed.error.issues[0]?.path.join('.') ?? 'content'} is missing or wrong. ${REMEDY}`,
  );
}
