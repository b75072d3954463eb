import { isSystemApp } from '#app/model/apps';
import type { Device, Frame } from '../../devices/device';
import { shortName } from '../../store/record';
import type { Context } from '../context';
import type { OpenProject } from '../library/open-project';
import { recordAdded } from '../library/undoable';
import { ScreenWatcher } from './screen-watcher';

/** Record, in the window: files what the live view passes, for the first app that it sees. */
export class Recorder {
  readonly #watcher: ScreenWatcher;
  readonly #context: Context;
  readonly #ids: string[] = [];
  #app: { id: string; name: string } | null = null;

  constructor(context: Context, project: OpenProject, device: () => Device | null, signal: AbortSignal) {
    this.#context = context;
    this.#watcher = new ScreenWatcher({
      signal,
      device,
      minContrast: () => context.preferences.current.minContrast,
      isWanted: (screen) => {
        const { app } = screen;
        if (app && !isSystemApp(app.id)) this.#app ??= { id: app.id, name: shortName(screen) };
        return app ? app.id === this.#app?.id : screen.platform === 'ios';
      },
      onShot: async (name, shot) => {
        this.#ids.push(await context.library.add(name, shot));
        project.openWith(this.#ids[0]);
        this.#publish();
      },
      onError: context.warn,
    });
    this.#publish();
  }

  observe(frame: Frame): void {
    // A sweep keeps its own captures.
    if (!this.#context.state.task) this.#watcher.observe(frame);
  }

  async stop(): Promise<void> {
    await this.#watcher.drain();
    recordAdded(this.#context, 'recording', this.#ids);
    this.#context.publish({ recording: null });
  }

  #publish(): void {
    this.#context.publish({ recording: { app: this.#app?.name ?? null, ids: [...this.#ids] } });
  }
}
