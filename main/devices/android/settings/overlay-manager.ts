import type { SettingContext } from './context';

export interface Overlays {
  readonly usable: readonly string[];
  readonly enabled: readonly string[];
}

/** The framework's overlays in `cmd overlay list`. Those that the system makes up have a colon, and are its own affair. */
export function parseOverlays(listing: string): Overlays {
  const framework = listing.split(/^(?=[\w.]+$)/m).filter((group) => !/^(?!android$)[\w.]+$/m.test(group));
  const rows = [...framework.join('').matchAll(/^[ \t]*\[([x ])\] ([\w.]+)[ \t]*$/gm)];
  const names = (found: RegExpMatchArray[]) => found.map(([, , name = '']) => name);
  return { usable: names(rows), enabled: names(rows.filter(([, mark]) => mark === 'x')) };
}

/** One user's overlays. `cmd overlay` acts on user 0 unless told, whoever is in front. */
export class OverlayManager {
  readonly user: string;
  readonly #device: SettingContext;
  readonly #signal: AbortSignal;

  constructor(device: SettingContext, user: string, signal: AbortSignal) {
    this.#device = device;
    this.user = user;
    this.#signal = signal;
  }

  static async ofUserInFront(device: SettingContext, signal: AbortSignal): Promise<OverlayManager> {
    const user = /^\d+$/m.exec(await device.run(signal, 'am', 'get-current-user'))?.[0] ?? '0';
    return new OverlayManager(device, user, signal);
  }

  async list(): Promise<Overlays> {
    return parseOverlays(await this.#run('list'));
  }

  /** Switches the others of its category off, whatever their names. */
  async choose(name: string): Promise<boolean> {
    // Without --category, every other overlay of the framework would go off.
    await this.#run('enable-exclusive', '--category', name);
    return (await this.list()).enabled.includes(name);
  }

  /** Switches on all that are wanted, and off the rest of those that are `ours`. */
  async enableOnly(wanted: readonly string[], ours: (name: string) => boolean): Promise<boolean> {
    const difference = async () => {
      const { usable, enabled } = await this.list();
      return {
        missing: wanted.filter((name) => usable.includes(name) && !enabled.includes(name)),
        extra: enabled.filter((name) => ours(name) && !wanted.includes(name)),
        listed: usable.length > 0,
      };
    };
    const [first] = (await difference()).missing;
    if (first) await this.choose(first);
    const { missing, extra } = await difference();
    for (const name of missing) await this.#run('enable', name);
    for (const name of extra) await this.#run('disable', name);
    const left = await difference();
    return left.listed && left.missing.length + left.extra.length === 0;
  }

  #run(verb: string, ...words: string[]): Promise<string> {
    const user = this.user === '0' ? [] : ['--user', this.user];
    return this.#device.run(this.#signal, 'cmd', 'overlay', verb, ...user, ...words);
  }
}
