import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { readFile } from 'node:fs/promises';
import pLimit from 'p-limit';
import { uniqueName } from '#app/audit/pairing';
import type { SavedCapture } from '#app/contract/state';
import { UserError } from '#app/model/errors';
import type { Pixels } from '#app/model/pixels';
import type { Capture } from '#app/model/capture';
import { decodeImage } from '../../images/decode';
import { encodePng, encodeThumbnail } from '../../images/encode';
import { CaptureFiles, type StoredCapture } from '../../store/capture-files';
import type { CaptureRecord } from '../../store/record';
import { writeWhole } from '../../store/write-file';
import { measure, type Shot } from '../capture/measure';

const THUMBNAIL_HEIGHT_PX = 320;

interface Entry {
  readonly record: CaptureRecord;
  readonly capture: Capture;
}

export type Edits = {
  [K in 'name' | 'annotation' | 'corrections' | 'screen' | 'viewTree']?: CaptureRecord[K] | undefined;
};

const toSaved = ({ record: { id, createdAt, corrections }, capture }: Entry): SavedCapture => ({
  id,
  createdAt,
  corrections,
  capture,
});

function labelled({ annotation: _, ...capture }: Capture, { name, annotation }: CaptureRecord): Capture {
  return { ...capture, name, ...(annotation && { annotation }) };
}

/** The user's captures. Each change is on disk before it shows; pixels stay there until asked for. */
export class Library extends EventEmitter<{ change: [put: SavedCapture[], removed: string[]] }> {
  /** Resolves when what was saved earlier is listed, with a sentence if some of it could not be read. */
  readonly loaded: Promise<string | null>;
  readonly #files: CaptureFiles;
  readonly #minContrast: () => number;
  readonly #entries = new Map<string, Entry>();
  /** Changes take turns, so that two never claim one name or overwrite each other. */
  readonly #inTurn = pLimit(1);

  constructor(home: string, minContrast: () => number) {
    super();
    this.setMaxListeners(0);
    this.#files = new CaptureFiles(home);
    this.#minContrast = minContrast;
    this.loaded = this.#inTurn(() => this.#load());
  }

  get saved(): SavedCapture[] {
    return this.#oldestFirst().map(toSaved);
  }

  /** The captures that were measured against another threshold than today's. */
  get outdatedIds(): string[] {
    return this.saved
      .filter(({ capture }) => capture.minContrast !== this.#minContrast())
      .map(({ id }) => id);
  }

  get ids(): Set<string> {
    return new Set(this.#entries.keys());
  }

  get names(): Set<string> {
    return new Set([...this.#entries.values()].map(({ record }) => record.name));
  }

  record(id: string): CaptureRecord | undefined {
    return this.#entries.get(id)?.record;
  }

  capture(id: string): Capture {
    return this.#require(id).capture;
  }

  filesForAudit(): { record: CaptureRecord; pngPath: string }[] {
    return this.#oldestFirst().map(({ record }) => ({ record, pngPath: this.#files.path(record.id, 'png') }));
  }

  readPixels(id: string): Promise<Pixels> {
    return decodeImage(this.#files.path(this.#require(id).record.id, 'png'));
  }

  /** Made when first shown, so that capturing does not wait for it. */
  async readThumbnail(id: string): Promise<Uint8Array> {
    const path = this.#files.path(this.#require(id).record.id, 'webp');
    return readFile(path).catch(async () => {
      const thumbnail = await encodeThumbnail(await this.readPixels(id), THUMBNAIL_HEIGHT_PX);
      await writeWhole(path, thumbnail).catch(() => undefined);
      return thumbnail;
    });
  }

  /** `png` saves encoding the pixels again; `earlier` is the record of a capture from an audit file. */
  add(name: string, shot: Shot, from: { png?: Uint8Array; earlier?: CaptureRecord } = {}): Promise<string> {
    const { screen, viewTree, pixels } = shot;
    const fresh = { id: randomUUID(), createdAt: new Date().toISOString(), annotation: '', corrections: {} };
    return this.#inTurn(async () => {
      const record = { ...fresh, ...from.earlier, name: uniqueName(name, this.names), screen, viewTree };
      if (this.#entries.has(record.id)) record.id = fresh.id;
      await writeWhole(this.#files.path(record.id, 'png'), from.png ?? (await encodePng(pixels)));
      await this.#store(record, this.#measure(record, pixels));
      return record.id;
    });
  }

  /** Measures again unless only words changed. Resolves to the record as it was. */
  edit(id: string, edits: Edits): Promise<CaptureRecord> {
    return this.#inTurn(async () => {
      const { record: old, capture } = this.#require(id);
      const { name = old.name, annotation = old.annotation, corrections, screen, viewTree } = edits;
      if (name !== old.name && this.names.has(name)) {
        throw new UserError(`Another capture is called "${name}". Choose a different name.`);
      }
      const record = {
        ...old,
        name,
        annotation,
        corrections: corrections ?? old.corrections,
        screen: screen ?? old.screen,
        viewTree: viewTree ?? old.viewTree,
      };
      const stillTrue = !corrections && !screen && !viewTree && capture.minContrast === this.#minContrast();
      await this.#store(record, stillTrue ? capture : this.#measure(record, await this.readPixels(id)));
      return old;
    });
  }

  delete(ids: readonly string[]): Promise<void> {
    return this.#inTurn(async () => {
      const removed: string[] = [];
      try {
        for (const id of ids.filter((each) => this.#entries.has(each))) {
          await this.#files.delete(id);
          this.#entries.delete(id);
          removed.push(id);
        }
      } finally {
        this.emit('change', [], removed);
      }
    });
  }

  undelete(ids: readonly string[]): Promise<void> {
    return this.#inTurn(async () => {
      for (const id of ids.filter((each) => !this.#entries.has(each))) {
        const { record, capture } = await this.#revive(await this.#files.undelete(id));
        await this.#store({ ...record, name: uniqueName(record.name, this.names) }, capture);
      }
    });
  }

  /** Resolves once every change asked for so far is on disk. */
  flush(): Promise<void> {
    return this.#inTurn(() => undefined);
  }

  async #load(): Promise<string | null> {
    const { stored, unreadable } = await this.#files.readAll();
    for (const each of stored) {
      const entry = await this.#revive(each).catch(() => null);
      if (entry) this.#entries.set(entry.record.id, entry);
    }
    const lost = unreadable + stored.length - this.#entries.size;
    if (lost === 0) return null;
    return `${lost} of your saved captures could not be read. Their files are untouched in ${this.#files.folder}.`;
  }

  async #revive({ record, capture }: StoredCapture): Promise<Entry> {
    if (capture) return { record, capture };
    const measured = labelled(
      this.#measure(record, await decodeImage(this.#files.path(record.id, 'png'))),
      record,
    );
    await this.#files.write(record, measured).catch(() => undefined);
    return { record, capture: measured };
  }

  #measure({ name, screen, viewTree, corrections }: CaptureRecord, pixels: Pixels): Capture {
    return measure(name, { pixels, screen, viewTree }, { minContrast: this.#minContrast(), corrections });
  }

  async #store(record: CaptureRecord, capture: Capture): Promise<void> {
    const entry = { record, capture: labelled(capture, record) };
    await this.#files.write(record, entry.capture);
    this.#entries.set(record.id, entry);
    this.emit('change', [toSaved(entry)], []);
  }

  #require(id: string): Entry {
    const entry = this.#entries.get(id);
    if (!entry) throw new UserError('That capture has been deleted. Choose another.');
    return entry;
  }

  #oldestFirst(): Entry[] {
    return [...this.#entries.values()].sort((a, b) => a.record.createdAt.localeCompare(b.record.createdAt));
  }
}
