import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { connect, createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { Duplex } from 'node:stream';
import type { Pixels } from '#app/model/pixels';
import { Adbd } from './adbd';
import { COMMANDS } from './commands';
import { blackPicture, Display, pngFrame, rawFrame } from './display';
import type { Painter } from './paint';
import { record } from './recorder';
import { runInShell, type Output } from './shell';
import { initialState, viewOf, type PhoneState, type PhoneView } from './state';

export interface PhoneOptions extends Partial<PhoneState> {
  screen?: Pixels | Painter;
  /** False leaves the phone waiting at its "Allow USB debugging?" prompt. */
  authorized?: boolean;
}

export interface Faults {
  /** Commands that match never answer. */
  hang?: RegExp;
  /** Commands that match print this instead of running. */
  answer?: { to: RegExp; with: string | Buffer };
  /** What every `screencap` does. `unplug` pulls the cable halfway through a frame, once. */
  screencap?: 'empty' | 'truncated' | 'warning' | 'unplug';
  /** Runs once, a moment into the next `screencap`: turn or fold the phone here. */
  duringCapture?: () => void;
}

type Adb = (...args: string[]) => Promise<string>;
const WARNING = '[Warning] Multiple displays were found, so the first is used.\n';
/** Time for the commands sent beside a capture to be answered first. */
const MID_CAPTURE_MS = 300;

/** A phone for the real adb server to connect to. Make one with `addPhone` on a server. */
export class StandInPhone {
  readonly state: PhoneState;
  faults: Faults = {};
  /** Every command line received. */
  readonly commands: string[] = [];
  /** The arguments of every `input`, as the shell passed them. */
  readonly inputs: string[][] = [];
  /** What each deep link does. Any other opens nothing. */
  readonly links = new Map<string, () => void>();
  /** Called with the arguments of each `input`. */
  onInput: ((args: string[]) => unknown) | undefined;
  /** Abstract sockets by name, each routed to a port on the loopback. */
  readonly sockets = new Map<string, number>();
  /** Reverse tunnels, such as `tcp:8347` to `tcp:50123`. */
  readonly reverses = new Map<string, string>();
  readonly counts = { screencaps: 0, recordings: 0, videoFrames: 0 };
  serial = '';

  readonly #adb: Adb;
  readonly #folder: string;
  readonly #display: Display;
  readonly #listener;
  #link: Adbd | undefined;
  #plugged = false;
  #authorized: boolean;

  constructor(adb: Adb, parentFolder: string, { screen, authorized = true, ...state }: PhoneOptions) {
    this.#adb = adb;
    this.#authorized = authorized;
    this.#folder = mkdtempSync(join(parentFolder, 'phone-'));
    this.state = { ...initialState(), ...state };
    this.#display = new Display(this.state, this.#folder);
    if (screen) this.show(screen);
    this.#listener = createServer((socket) => {
      if (!this.#plugged) return void socket.destroy();
      this.#link = new Adbd(socket, {
        banner: `device::ro.product.name=stand_in;ro.product.model=${this.state.model};ro.product.device=stand_in;features=cmd`,
        authorized: this.#authorized,
        linkSpeed: () => this.state.linkSpeed,
        accept: (service) => this.#accept(service),
      });
    });
  }

  /** The theme, rotation, navigation mode, cutout and bars that the state now gives. */
  get view(): PhoneView {
    return viewOf(this.state);
  }

  /** Sets the screen: fixed pixels of the phone's size, or a function that is called once for each `view`. */
  show(screen: Pixels | Painter): void {
    this.#display.show(screen);
  }

  /** Also call this after the adb server has restarted, which forgets phones on the network. */
  async plug(): Promise<void> {
    if (!this.#listener.listening) await once(this.#listener.listen(0, '127.0.0.1'), 'listening');
    this.serial = `127.0.0.1:${(this.#listener.address() as AddressInfo).port}`;
    this.#plugged = true;
    const connecting = this.#adb('connect', this.serial);
    // Unauthorized, `connect` waits for the user.
    if (this.#authorized) await connecting.then(() => this.#adb('-s', this.serial, 'wait-for-device'));
    else void connecting.catch(() => undefined);
  }

  async unplug(): Promise<void> {
    this.#plugged = false;
    this.reverses.clear();
    await this.#adb('disconnect', this.serial).catch(() => undefined);
    this.#link?.close();
  }

  /** Taps Allow. */
  async authorize(): Promise<void> {
    await this.unplug();
    this.#authorized = true;
    await this.plug();
  }

  /** Connects to a port on the phone's own loopback, as an app would, through a reverse tunnel. */
  async dial(devicePort: number): Promise<Duplex> {
    const target = this.reverses.get(`tcp:${devicePort}`);
    if (!target || !this.#link) throw new Error(`Nothing listens on the phone's port ${devicePort}`);
    return this.#link.dial(target);
  }

  stop(): void {
    this.#plugged = false;
    this.#link?.close();
    this.#listener.close();
  }

  #accept(service: string): ((stream: Duplex) => void) | undefined {
    const [, kind, rest = ''] = /^(\w+):(.*)$/s.exec(service) ?? [];
    if (kind === 'reverse') return (stream) => stream.end(this.#reverse(rest));
    if (kind === 'exec' || kind === 'shell') return (stream) => this.#execute(rest, stream);
    const port = kind === 'localabstract' && this.sockets.get(rest);
    if (!port) return undefined;
    return (stream) => {
      const app = connect(port, '127.0.0.1').on('error', () => stream.destroy());
      stream
        .on('close', () => app.end())
        .pipe(app)
        .pipe(stream);
    };
  }

  #reverse(request: string): string {
    const [, verb, from = '', to = ''] = /^([\w-]+):?([^;]*);?(.*)$/.exec(request) ?? [];
    if (verb === 'forward') this.reverses.set(from, to);
    if (verb === 'killforward') this.reverses.delete(from);
    if (verb !== 'list-forward') return 'OKAY';
    const listing = [...this.reverses].map((pair) => `host ${pair.join(' ')}\n`).join('');
    return listing.length.toString(16).padStart(4, '0') + listing;
  }

  #execute(line: string, stream: Duplex): void {
    this.commands.push(line);
    const { hang, answer } = this.faults;
    if (hang?.test(line)) return;
    if (answer?.to.test(line)) return void stream.end(answer.with);
    runInShell(line, stream, { folder: this.#folder, lacks: this.state.lacks, run: this.#run });
  }

  readonly #run = async (name: string, args: string[], stream: Duplex): Promise<Output> => {
    if (name === 'screencap') return this.#screencap(args, stream);
    if (name === 'cat')
      return args[0] === '/proc/net/unix'
        ? this.#socketTable()
        : (this.state.files[args[0] ?? ''] ?? `cat: ${args[0]}: No such file\n`);
    if (name === 'am' && args[0] === 'start') return this.#start(args[args.indexOf('-d') + 1] ?? '');
    if (name === 'input') this.inputs.push(args);
    if (name === 'input') await this.onInput?.(args);
    if (name === 'screenrecord' && args[0] === '--help') return 'Usage: screenrecord [options] <filename>\n';
    if (name === 'screenrecord') {
      this.counts.recordings++;
      return record(stream, this.#display, this.state, args, () => this.counts.videoFrames++);
    }
    return COMMANDS[name]?.(this.state, args) ?? '';
  };

  #start(url: string): string {
    const intent = `Intent { act=android.intent.action.VIEW dat=${url} }`;
    const open = this.links.get(url);
    open?.();
    const outcome = open
      ? `Status: ok\nActivity: ${this.state.app}/.MainActivity\nComplete`
      : `Error: Activity not started, unable to resolve ${intent}`;
    return `Starting: ${intent}\n${outcome}\n`;
  }

  #socketTable(): string {
    const rows = ['jdwp-control', ...this.sockets.keys()].map(
      (name, index) => `0000000000000000: 00000002 00000000 00010000 0001 01 ${7000 + index} @${name}\n`,
    );
    return `Num       RefCount Protocol Flags    Type St Inode Path\n${rows.join('')}`;
  }

  async #screencap(args: string[], stream: Duplex): Promise<Output> {
    this.counts.screencaps++;
    const { state, faults } = this;
    if (state.relaunching && state.relaunching.capturesLeft-- === 0) state.relaunching = null;
    const { duringCapture, screencap: fault } = faults;
    if (duringCapture) {
      delete faults.duringCapture;
      await new Promise((resolve) => setTimeout(resolve, MID_CAPTURE_MS));
      duringCapture();
    }
    // Older releases refuse a secure window; newer ones give a black picture.
    if (fault === 'empty' || (state.secure && state.apiLevel < 29)) return '';
    const png = args.includes('-p');
    const encode = (picture: Pixels) => (png ? pngFrame(picture) : rawFrame(picture, state.apiLevel));
    if (state.darkPanel && !args.includes(state.litPanelId)) return encode(blackPicture(state.darkPanel));
    if (png && state.encodeEachFrame && !fault) return encode(await this.#display.picture());
    const file = await this.#display.file(png);
    if (!fault) return { file };

    const bytes = await readFile(file);
    const half = bytes.subarray(0, bytes.length >> 1);
    if (fault === 'truncated') return half;
    if (fault === 'warning') return Buffer.concat([Buffer.from(WARNING), bytes]);
    delete faults.screencap;
    await new Promise((resolve) => stream.write(half, resolve));
    await this.unplug();
    return '';
  }
}
