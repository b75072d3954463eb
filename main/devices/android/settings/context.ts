import type { WindowDump } from '#app/evidence/dumpsys/window-dump';
import { eventually } from '../../waiting';
import type { Shell } from '../shell';
import type { StateReader } from '../state-reader';

/** What every Android setting needs of its device. */
export class SettingContext {
  readonly #shell: Shell;
  readonly states: StateReader;

  constructor(shell: Shell, states: StateReader) {
    this.#shell = shell;
    this.states = states;
  }

  run(signal: AbortSignal, ...words: string[]): Promise<string> {
    return this.#shell.text(words, { signal });
  }

  /** A number from the settings provider, as text; `null` if it was never set; '' if it cannot be read. */
  async get(table: string, key: string, signal: AbortSignal): Promise<string> {
    return /^(\d+|null)$/m.exec(await this.run(signal, 'settings', 'get', table, key))?.[0] ?? '';
  }

  /** Takes what `get` gives, and resolves to whether the provider now holds it. */
  async put(table: string, key: string, value: string, signal: AbortSignal): Promise<boolean> {
    if ((await this.get(table, key, signal)) === value) return true;
    if (!/^(\d+|null)$/.test(value)) return false;
    await this.run(
      signal,
      'settings',
      ...(value === 'null' ? ['delete', table, key] : ['put', table, key, value]),
    );
    return (await this.get(table, key, signal)) === value;
  }

  /** Whether the window manager comes to show a change. */
  shows(check: (dump: WindowDump) => boolean, signal: AbortSignal): Promise<boolean> {
    return eventually(async () => check(await this.states.dump(signal)), this.#shell.patienceMs / 2, signal);
  }
}
