import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, UserError } from '#app/model/errors';
import { errorCode } from '../../error-code';

const BYTE_ORDER_MARK = '\xef\xbb\xbf';
const ABSENT = ['ENOENT', 'ENOTDIR'];

/** The folder of the user's app. Text is read a byte to a character, so that an edit keeps any encoding whole. */
export class Project {
  readonly root: string;

  constructor(root: string) {
    this.root = root;
  }

  /** With Unix line endings and no byte-order mark. Null if there is no such file. */
  read(path: string): string | null {
    const raw = this.#raw(path);
    if (raw === null) return null;
    const text = raw.startsWith(BYTE_ORDER_MARK) ? raw.slice(BYTE_ORDER_MARK.length) : raw;
    return endsLinesAsWindows(text) ? text.replaceAll('\r\n', '\n') : text;
  }

  /** The bytes for new text in that file, with the line endings and mark that it has now. */
  encode(path: string, text: string): Buffer {
    const raw = this.#raw(path) ?? '';
    const mark = raw.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
    return Buffer.from(mark + (endsLinesAsWindows(raw) ? text.replaceAll('\n', '\r\n') : text), 'latin1');
  }

  firstOf(...paths: string[]): string | undefined {
    return paths.find((path) => this.#raw(path) !== null);
  }

  folders(path: string): string[] {
    try {
      return readdirSync(join(this.root, path), { withFileTypes: true })
        .filter((entry) => entry.isDirectory() && !/^(\.|node_modules$|build$|Pods$)/.test(entry.name))
        .map(({ name }) => name)
        .sort();
    } catch {
      return [];
    }
  }

  #raw(path: string): string | null {
    try {
      return readFileSync(join(this.root, path), 'latin1');
    } catch (error) {
      if ([...ABSENT, 'EISDIR'].includes(errorCode(error) ?? '')) return null;
      throw new UserError(`Could not read ${path} (${messageOf(error)}). Check its permissions.`);
    }
  }
}

const endsLinesAsWindows = (text: string) => text.includes('\r\n') && !/(?<!\r)\n/.test(text);
