import { auditProject, type Audit } from '#app/audit/project';
import type { Handlers } from '#app/contract/rpc';
import type { SavedCapture } from '#app/contract/state';
import { UserError } from '#app/model/errors';
import type { ProjectNotes } from '#app/model/project';
import { projectOf } from '../../store/record';
import type { Context } from '../context';
import type { Change } from './library';

/** The project that one window shows. It is sent that project's captures, and no others. */
export class OpenProject {
  readonly #context: Context;
  #id: string | null = null;
  #closed = false;

  constructor(context: Context) {
    this.#context = context;
  }

  readonly handlers = {
    openProject: ({ id }) => this.open(id),
    setNotes: async ({ notes, label }) => {
      const [{ projects, history }, id] = [this.#context, this.id];
      const before = this.notes;
      history.record({ label, undo: () => projects.update(id, { notes: before }) });
      await projects.update(id, { notes });
    },
    splitOff: ({ ids }) => this.#splitOff(ids),
  } satisfies Partial<Handlers>;

  get id(): string {
    if (this.#id !== null) return this.#id;
    throw new UserError('There is nothing here yet. Make a capture or open screenshots first.');
  }

  get notes(): ProjectNotes {
    return this.#context.projects.get(this.id).notes;
  }

  get saved(): SavedCapture[] {
    return this.#context.library.savedIn(this.id);
  }

  get audit(): Audit {
    return auditProject(this.saved, this.notes);
  }

  /** Starts on the project that was open last. */
  async follow(): Promise<void> {
    const { library, projects, warn } = this.#context;
    const problem = await library.loaded;
    if (this.#closed) return;
    library.on('change', this.#onLibraryChange);
    projects.on('change', this.#publish);
    this.#show(this.#id ?? this.#recent()[0]?.id ?? null);
    for (const message of [problem, projects.problem]) if (message) warn(new UserError(message));
  }

  open(id: string): void {
    if (id === this.#id) return;
    this.#show(id);
    this.#context.projects.update(id, { openedAtMs: Date.now() }).catch(this.#context.warn);
  }

  /** Goes to the project that a capture filed itself under. */
  openWith(captureId: string | undefined): void {
    const record = this.#context.library.record(captureId ?? '');
    if (record) this.open(projectOf(record).id);
  }

  close(): void {
    this.#closed = true;
    this.#context.library.off('change', this.#onLibraryChange);
    this.#context.projects.off('change', this.#publish);
  }

  #recent() {
    const { library, projects } = this.#context;
    return library.projects.sort((a, b) => projects.get(b.id).openedAtMs - projects.get(a.id).openedAtMs);
  }

  #show(id: string | null): void {
    this.#id = id;
    const put = id === null ? [] : this.#context.library.savedIn(id);
    this.#context.emit({ type: 'captures', complete: true, put, removed: [] });
    this.#publish();
  }

  readonly #publish = (): void => {
    const projects = this.#recent();
    const { id, name } = projects.find((each) => each.id === this.#id) ?? {};
    const { notes, folder } = this.#context.projects.get(id ?? '');
    const project =
      id === undefined || name === undefined ? null : { id, name, notes, hasFolder: folder !== undefined };
    this.#context.publish({ projects, project });
  };

  readonly #onLibraryChange = ({ put, removed }: Change): void => {
    const own = put.filter(({ projectId }) => projectId === this.#id).map(({ saved }) => saved);
    this.#context.emit({ type: 'captures', complete: false, put: own, removed: [...removed] });
    this.#publish();
  };

  async #splitOff(ids: readonly string[]): Promise<void> {
    const { library, history } = this.#context;
    const key = `split ${ids.join()}`;
    for (const id of ids) {
      const { screen, name } = library.record(id) ?? {};
      if (!screen) continue;
      await library.edit(id, { screen: { ...screen, screenId: `capture/${id}`, screenName: name } });
      history.record({ label: 'splitting a screen', key, undo: () => library.edit(id, { screen }) });
    }
  }
}
