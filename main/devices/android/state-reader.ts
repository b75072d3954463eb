import { parseLitPanel, type LitPanel } from '#app/evidence/dumpsys/panels';
import { parseWindowDump, type WindowDump } from '#app/evidence/dumpsys/window-dump';
import type { NavigationMode, Theme } from '#app/model/terms';
import { unlessAborted } from '../waiting';
import type { Shell } from './shell';
import { parsePackageDump, parseWebViewVersion, type PackageFacts } from '#app/evidence/dumpsys/package';

/** How old the insets of a live frame may grow before they are read again. */
export const REFRESH_MS = 500;
/** The same for what costs more to read and seldom changes unless the focus does. */
const DETAILS_REFRESH_MS = 3000;
/** After a pause this long in the live view, the last state is not worth showing even once. */
const EXPIRY_MS = 3000;

export interface Build {
  readonly apiLevel: number | null;
  readonly release: string | null;
}

interface Details extends PackageFacts {
  readonly windows: string;
  readonly nightMode: Theme | null;
  readonly webViewVersion: string | undefined;
  readonly densityDpi: number | null;
  readonly navigationMode: NavigationMode | null;
}

/** All that the device says of its screen, at one moment. */
export interface DeviceState extends Build, Omit<Details, 'windows'> {
  readonly dumps: readonly string[];
  readonly dump: WindowDump;
}

const numberIn = (text: string, pattern: RegExp) => Number(pattern.exec(text)?.[1]) || null;

/** Reads a device's state with plain commands, any of which may fail, and remembers it for the live view. */
export class StateReader {
  readonly #shell: Shell;
  #build: Build | undefined;
  #panel: LitPanel | null | undefined;
  #details: { value: Details; key: string; at: number } | undefined;
  #latest: { value: DeviceState; at: number } | undefined;
  #refreshing: Promise<DeviceState> | undefined;
  /** Read once: it changes only when the WebView is updated. */
  #webView: string | undefined;
  #askedAt = 0;
  /** Counts the calls to `forget`, so that a read begun before one is not remembered after it. */
  #epoch = 0;

  constructor(shell: Shell) {
    this.#shell = shell;
  }

  async build(signal: AbortSignal): Promise<Build> {
    if (this.#build) return this.#build;
    const property = (name: string) => this.#shell.text(['getprop', `ro.build.version.${name}`], { signal });
    const [sdk, release] = await Promise.all([property('sdk'), property('release')]);
    this.#build = {
      apiLevel: numberIn(sdk, /^(\d+)$/),
      release: /^[\w.]{1,20}$/.test(release) ? release : null,
    };
    return this.#build;
  }

  /** The lit panel of a foldable; null on a device with one. */
  async panel(signal: AbortSignal): Promise<LitPanel | null> {
    if (this.#panel === undefined)
      this.#panel = parseLitPanel(await this.#shell.optional(['dumpsys', 'display'], signal));
    return this.#panel;
  }

  /** Call when the screen is known to have changed. */
  forget(): void {
    this.#epoch++;
    this.#panel = this.#details = this.#latest = this.#refreshing = undefined;
  }

  /** The state a moment ago. It waits only when there is none: a stale one is refreshed for the next caller. */
  async recent(signal: AbortSignal): Promise<DeviceState> {
    const now = performance.now();
    if (now - Math.max(this.#askedAt, this.#latest?.at ?? 0) > EXPIRY_MS) this.#latest = undefined;
    this.#askedAt = now;
    const latest = this.#latest;
    if (latest && now - latest.at < REFRESH_MS) return latest.value;
    if (!this.#refreshing) {
      const refreshing = (this.#refreshing = this.#read(signal, DETAILS_REFRESH_MS));
      const done = () => {
        if (this.#refreshing === refreshing) this.#refreshing = undefined;
      };
      refreshing.then(done, done);
    }
    if (latest) return latest.value;
    // The shared read belongs to whoever began it, and ends with their abort.
    return unlessAborted(this.#refreshing, signal).catch(() => this.fresh(signal));
  }

  fresh(signal: AbortSignal): Promise<DeviceState> {
    return this.#read(signal, 0);
  }

  /** Just the window manager's word, for polling. */
  async dump(signal: AbortSignal): Promise<WindowDump> {
    return (await this.#readDisplay(signal)).dump;
  }

  async #read(signal: AbortSignal, detailsMaxAgeMs: number): Promise<DeviceState> {
    const [epoch, at] = [this.#epoch, performance.now()];
    const [build, display] = await Promise.all([
      this.build(signal).catch(() => ({ apiLevel: null, release: null })),
      this.#readDisplay(signal),
    ]);
    const key = JSON.stringify([display.dump.focus, display.dump.theme, display.dump.size]);
    let details = this.#details;
    if (details?.key !== key || at - details.at >= detailsMaxAgeMs) {
      details = { key, at, value: await this.#readDetails(display.dump, signal) };
    }
    const { windows, ...rest } = details.value;
    const dumps = [...display.dumps, windows];
    const value = { ...build, ...rest, dumps, dump: parseWindowDump(dumps) };
    if (epoch === this.#epoch) {
      this.#details = details;
      this.#latest = { value, at: performance.now() };
    }
    return value;
  }

  async #readDisplay(signal: AbortSignal): Promise<{ dumps: string[]; dump: WindowDump }> {
    const dumps = [await this.#shell.optional(['dumpsys', 'window', 'displays'], signal)];
    const dump = parseWindowDump(dumps);
    if (dump.insets?.statusBars && dump.focus.window) return { dumps, dump };
    // Up to Android 9 the frames or the focus are in other parts of the dump.
    dumps.push(await this.#shell.optional(['dumpsys', 'window'], signal));
    const whole = parseWindowDump(dumps);
    if (whole.insets) return { dumps, dump: whole };
    dumps.push(await this.#shell.optional(['dumpsys', 'window', 'policy'], signal));
    return { dumps, dump: parseWindowDump(dumps) };
  }

  async #readDetails(dump: WindowDump, signal: AbortSignal): Promise<Details> {
    const ask = async (needed: unknown, ...words: string[]) =>
      needed ? this.#shell.optional(words, signal) : '';
    const { packageName } = dump.focus;
    const [windows, night, app, density, navigation, webView] = await Promise.all([
      ask(true, 'dumpsys', 'window', 'windows'),
      ask(true, 'cmd', 'uimode', 'night'),
      ask(packageName, 'dumpsys', 'package', packageName ?? ''),
      ask(!dump.densityDpi, 'wm', 'density'),
      ask(!dump.navigationMode, 'settings', 'get', 'secure', 'navigation_mode'),
      this.#webView ?? ask(true, 'dumpsys', 'webviewupdate'),
    ]);
    this.#webView = webView;
    return {
      windows,
      nightMode: night.includes('mode: yes') ? 'dark' : night.includes('mode: no') ? 'light' : null,
      ...parsePackageDump(app),
      webViewVersion: parseWebViewVersion(webView),
      // An override, if there is one, comes last.
      densityDpi: numberIn(density, /density: (\d+)$/),
      navigationMode: navigation === '2' ? 'gesture' : /^[01]$/.test(navigation) ? 'buttons' : null,
    };
  }
}
