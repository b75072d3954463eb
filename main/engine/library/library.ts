import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import pLimit from 'p-limit';
import { uniqueName } from '#app/audit/pairing';
import type { SavedCapture } from '#app/contract/state';
import { UserError } from '#app/model/errors';
import type { Pixels } from '#app/model/pixels';
import type { Capture } from '#app/model/capture';
import { decodeImage } from '../../images/decode';
import { encodePng } from '../../images/encode';
import { CaptureFiles, type StoredCapture } from '../../store/capture-files';
import { projectOf, type CaptureRecord } from '../../store/record';
import { RecordingFiles } from '../../store/recording-files';
import { writeWhole } from '../../store/write-file';
import { measure, type Shot } from '../capture/measure';
import { identify } from '#app/evidence/identity';
import { groupBy } from '#app/model/group-by';
import type { Project } from '#app/model/project';

interface Entry {
  readonly record: CaptureRecord;
  readonly capture: Capture;
}

export type Edits = {
  [K in 'name' | 'annotation' | 'corrections' | 'screen' | 'viewTree' | 'source']?:
    CaptureRecord[K] | undefined;
};

const toSaved = ({ record: { id, createdAt, corrections, source }, capture }: Entry): SavedCapture => ({
  id,
  createdAt,
  corrections,
  ...(source && { source: source.name }),
  capture,
});

function labelled(
  { annotation: _, ...capture }: Capture,
  { name, annotation, screen, viewTree }: CaptureRecord,
): Capture {
  return { ...capture, name, ...identify({ ...screen, name }, viewTree), ...(annotation && { annotation }) };
}

export interface Change {
  readonly put: readonly { readonly projectId: string; readonly saved: SavedCapture }[];
  readonly removed: readonly string[];
}

/** The user's captures. Each change is on disk before it shows; pixels stay there until asked for. */
export class Library extends EventEmitter<{ change: [Change] }> {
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
    this.loaded = this.#inTurn(() => this.#load(new RecordingFiles(home)));
  }

  get projects(): (Project & { captures: number })[] {
    const groups = groupBy(this.#entries.values(), ({ record }) => projectOf(record).id);
    return [...groups.values()].map((all) => ({ ...projectOf(all[0].record), captures: all.length }));
  }

  /** Oldest first. */
  recordsIn(projectId: string): CaptureRecord[] {
    return this.#entriesIn(projectId).map(({ record }) => record);
  }

  savedIn(projectId: string): SavedCapture[] {
    return this.#entriesIn(projectId).map(toSaved);
  }

  /** The captures that were measured against another threshold than today's. */
  get outdatedIds(): string[] {
    return [...this.#entries.values()]
      .filter(({ capture }) => capture.minContrast !== this.#minContrast())
      .map(({ record }) => record.id);
  }

  get ids(): Set<string> {
    return new Set(this.#entries.keys());
  }

  /** A name is unique in its project. */
  namesIn(projectId: string): Set<string> {
    return new Set(this.recordsIn(projectId).map(({ name }) => name));
  }

  record(id: string): CaptureRecord | undefined {
    return this.#entries.get(id)?.record;
  }

  capture(id: string): Capture {
    return this.#require(id).capture;
  }

  filesForAudit(projectId: string): { record: CaptureRecord; pngPath: string }[] {
    return this.recordsIn(projectId).map((record) => ({
      record,
      pngPath: this.#files.path(record.id, 'png'),
    }));
  }

  readPixels(id: string): Promise<Pixels> {
    return decodeImage(this.#files.path(this.#require(id).record.id, 'png'));
  }

  /** `png` saves encoding the pixels again; `record` is what is known besides, as from an audit file. */
  add(
    name: string,
    shot: Shot,
    from: { png?: Uint8Array; record?: Partial<CaptureRecord> } = {},
  ): Promise<string> {
    const { screen, viewTree, pixels } = shot;
    const fresh = { id: randomUUID(), createdAt: new Date().toISOString(), annotation: '', corrections: {} };
    return this.#inTurn(async () => {
      const project = from.record?.project ?? projectOf({ name, screen });
      const record = {
        ...fresh,
        ...from.record,
        project,
        name: uniqueName(name, this.namesIn(project.id)),
        screen,
        viewTree,
      };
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
      // An early record names no project, and a new name must not move it to another.
      const project = projectOf(old);
      if (name !== old.name && this.namesIn(project.id).has(name)) {
        throw new UserError(`Another capture is called "${name}". Choose a different name.`);
      }
      const record = {
        ...old,
        project,
        source: edits.source ?? old.source,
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
        this.emit('change', { put: [], removed });
      }
    });
  }

  undelete(ids: readonly string[]): Promise<void> {
    return this.#inTurn(async () => {
      for (const id of ids.filter((each) => !this.#entries.has(each))) {
        const { record, capture } = await this.#revive(await this.#files.undelete(id));
        await this.#store(
          { ...record, name: uniqueName(record.name, this.namesIn(projectOf(record).id)) },
          capture,
        );
      }
    });
  }

  /** Resolves once every change asked for so far is on disk. */
  flush(): Promise<void> {
    return this.#inTurn(() => undefined);
  }

  async #load(recordings: RecordingFiles): Promise<string | null> {
    const { stored, unreadable } = await this.#files.readAll();
    for (const each of stored) {
      const entry = await this.#revive(each).catch(() => null);
      if (entry) this.#entries.set(entry.record.id, entry);
    }
    const lost = unreadable + stored.length - this.#entries.size;
    if (lost === 0) {
      await recordings
        .removeAllBut(stored.flatMap(({ record }) => record.source?.hash ?? []))
        .catch(() => undefined);
      return null;
    }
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
    this.emit('change', { put: [{ projectId: projectOf(record).id, saved: toSaved(entry) }], removed: [] });
  }

  #require(id: string): Entry {
    const entry = this.#entries.get(id);
    if (!entry) throw new UserError('That capture has been deleted. Choose another.');
    return entry;
  }

  #entriesIn(projectId: string): Entry[] {
    return [...this.#entries.values()]
      .filter(({ record }) => projectOf(record).id === projectId)
      .sort(
        (a, b) =>
          Number(a.record.createdAt > b.record.createdAt) - Number(a.record.createdAt < b.record.createdAt),
      );
  }
}
