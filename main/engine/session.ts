import type { EngineEvent } from '#app/contract/events';
import type { Handlers } from '#app/contract/rpc';
import type { InputOf } from '#app/contract/calls';
import { INITIAL_STATE } from '#app/contract/state';
import { UserError } from '#app/model/errors';
import type { Context, Shared } from './context';
import { DeviceSession } from './device/device-session';
import { diagnostics } from './diagnostics';
import { libraryHandlers } from './library/library-handlers';
import { setupHandlers } from './push/setup-handlers';
import { TaskRunner } from './task-runner';
import { PREFERENCE_LABELS } from '#app/contract/preferences';
import { UndoHistory } from './undo-history';
import { exportHandlers } from './library/export-handlers';
import { OpenProject } from './library/open-project';

/** The engine as one window sees it. */
export class Session {
  readonly handlers: Handlers;
  readonly device: DeviceSession;
  readonly context: Context;
  readonly #tasks: TaskRunner;
  readonly #project: OpenProject;
  readonly #openPaths: (paths: readonly string[]) => Promise<void>;
  #closed: Promise<void> | null = null;

  constructor(shared: Shared, send: (event: EngineEvent) => void) {
    const emit = (event: EngineEvent) => {
      if (!this.#closed) send(event);
    };
    const state = { ...INITIAL_STATE };
    const context: Context = {
      ...shared,
      history: new UndoHistory(),
      state,
      emit,
      publish(patch) {
        Object.assign(state, patch);
        emit({ type: 'state', patch });
      },
      warn: (error) => emit({ type: 'notice', tone: 'error', message: shared.log.explain(error) }),
    };
    this.context = context;
    this.#tasks = new TaskRunner((task) => context.publish({ task }));
    this.#project = new OpenProject(context);
    this.device = new DeviceSession(context, this.#tasks, this.#project);
    const library = libraryHandlers(context, this.#tasks, this.#project);
    this.#openPaths = library.openPaths;
    this.handlers = {
      ...this.device.handlers,
      ...this.#project.handlers,
      ...library.handlers,
      ...exportHandlers(context, this.#tasks, this.#project),
      ...setupHandlers(shared.host),
      cancelTask: () => this.#tasks.cancel(),
      diagnostics: () => diagnostics(context),
      undo: () => {
        // A sweep would put back a setting that was undone beneath it.
        this.#tasks.requireIdle();
        return context.history.undo();
      },
      setPreferences: (patch) => {
        const keys = Object.keys(patch) as (keyof typeof patch)[];
        const before = Object.fromEntries(keys.map((key) => [key, context.preferences.current[key]]));
        const label = `changing ${PREFERENCE_LABELS[keys[0] ?? 'framework']}`;
        context.history.record({ label, undo: () => this.#setPreferences(before) });
        return this.#setPreferences(patch);
      },
    };

    context.publish({ preferences: context.preferences.current });
    if (context.preferences.problem) context.warn(new UserError(context.preferences.problem));
    this.device.onDevicesChanged(context.devices.all);
    this.#project
      .follow()
      .then(() => this.#measureOutdated())
      .catch(context.warn);
  }

  open(paths: readonly string[]): void {
    this.#openPaths(paths).catch(this.context.warn);
  }

  /** Resolves once every device is as it was found. A sweep undoes its changes before the toolbar does. */
  close(): Promise<void> {
    this.#project.close();
    return (this.#closed ??= this.#tasks.cancel().then(() => this.device.close()));
  }

  async #setPreferences(patch: InputOf<'setPreferences'>): Promise<void> {
    const { context } = this;
    const saved = context.preferences.update(patch);
    context.publish({ preferences: context.preferences.current });
    if (patch.autoStyles) this.device.pusher.setAuto();
    if (patch.mirror !== undefined) this.device.live.refresh();
    if (patch.minContrast) this.device.live.clearTimeline();
    if (patch.minContrast) this.#measureOutdated().catch(context.warn);
    await saved;
  }

  async #measureOutdated(): Promise<void> {
    const { library } = this.context;
    if (library.outdatedIds.length === 0) return;
    const label = 'Measuring against the new threshold';
    await this.#tasks.runNext(label, async ({ signal, onProgress }) => {
      const ids = library.outdatedIds;
      for (const [done, id] of ids.entries()) {
        signal.throwIfAborted();
        onProgress({ label, done, total: ids.length });
        if (library.record(id)) await library.edit(id, {});
      }
    });
  }
}
