import pLimit from 'p-limit';
import type { Companion, Proof } from '#app/contract/state';
import { UserError } from '#app/model/errors';
import { AutoStyler } from '#app/advice/auto-style';
import type { Style } from '#app/model/style';
import type { Capture } from '#app/model/capture';
import { ratiosOf } from '#app/audit/timeline';
import { CompanionFinder } from '../../companion/finder';
import type { Device, Frame } from '../../devices/device';
import type { Context } from '../context';
import { tryStyle } from './try-style';
import { StyleHold } from './style-hold';
import { conditionsOf } from '#app/audit/variants';
import type { Theme } from '#app/model/terms';
import { withCapture } from '../capture/with-capture';

type Pushed = Pick<Companion, 'style' | 'fields' | 'trial' | 'measuring' | 'proof'>;
/** A style for each theme of the device. One that reports none has a single style. */
export type Styles = Partial<Record<Theme | 'any', Style>>;

const NOTHING_PUSHED: Pushed = { style: {}, fields: {}, trial: null, measuring: false, proof: null };

/** Pushes styles to the companion of the app in front: on request, or by itself in Auto. */
export class StylePusher {
  readonly #context: Context;
  readonly #inTurn = pLimit(1);
  #device: Device | null = null;
  #finder: CompanionFinder | null = null;
  #handover: Promise<void> = Promise.resolve();
  #hold: StyleHold | undefined;
  #appInFront: string | undefined;
  #auto: AutoStyler | null = null;
  #pushed: Pushed = NOTHING_PUSHED;
  #styles: Styles = {};
  #theme: keyof Styles = 'any';
  #entering: Promise<void> | null = null;
  #trial: AbortController | null = null;

  constructor(context: Context) {
    this.#context = context;
  }

  /** Resolves once the last device's companions are let go, which frees the port for the next. */
  follow(device: Device | null): Promise<void> {
    this.#trial?.abort();
    this.#handover = this.#handover.then(async () => {
      const last = this.#finder;
      this.#finder = null;
      this.#update();
      await last?.stop();
      this.#device = device;
      this.#finder = device && new CompanionFinder(device, () => this.#update());
    });
    return this.#handover;
  }

  observe(frame: Frame, capture: Capture): void {
    if (capture.app?.id !== this.#appInFront) {
      this.#appInFront = capture.app?.id;
      this.#update();
    }
    this.#enter(capture.theme).catch(this.#context.warn);
    const hold = this.#hold;
    if (!hold || !this.#auto) return;
    // Another app's bars say nothing about ours.
    if (hold.link.hello.framework === 'android' && capture.app && capture.app.id !== hold.link.hello.app.id)
      return;
    const { autoStyles } = this.#context.preferences.current;
    const style = this.#auto.observe(frame.pixels, capture, autoStyles, performance.now());
    if (!style) return;
    this.#inTurn(async () => {
      const fields = await hold.apply(style);
      this.#setPushed(hold, { ...NOTHING_PUSHED, style, fields });
    }).catch((error: unknown) => {
      if (hold !== this.#hold) return;
      this.setAuto(false);
      this.#context.warn(error);
    });
  }

  /** A newer style cancels the measuring of the one before, so that dragging a slider does not queue. */
  async try(device: Device, style: Style): Promise<void> {
    const hold = this.#requireHold();
    const { signal } = this.#takeOver();
    const { minContrast } = this.#context.preferences.current;
    await this.#inTurn(async () => {
      signal.throwIfAborted();
      const inForce = this.#pushed.style;
      this.#styles = { ...this.#styles, [this.#theme]: style };
      this.#setPushed(hold, { ...NOTHING_PUSHED, style, fields: this.#pushed.fields, measuring: true });
      const { before, after, fields } = await tryStyle(device, hold, style, { minContrast, signal, inForce });
      const findings = after.capture.findings.filter(({ rule }) => rule === 'style-not-applied');
      const conditions = JSON.stringify(conditionsOf(after.capture));
      const trial = {
        before: ratiosOf(before.capture),
        after: ratiosOf(after.capture),
        findings,
        conditions,
      };
      this.#setPushed(hold, { ...NOTHING_PUSHED, style, fields, trial });
    }).catch((error: unknown) => {
      if (signal.aborted) return;
      this.#setPushed(hold, { ...this.#pushed, measuring: false });
      throw error;
    });
  }

  /** Replaces the style of every theme, without measuring. */
  async hold(styles: Styles): Promise<void> {
    const hold = this.#requireHold();
    this.#takeOver();
    this.#styles = styles;
    this.#pushed = { ...this.#pushed, proof: null };
    await this.#applyForTheme(hold);
  }

  reset(): Promise<void> {
    return this.hold({});
  }

  get styles(): Styles {
    return this.#styles;
  }

  showProof(proof: Proof): void {
    this.#pushed = { ...this.#pushed, proof };
    this.#publish();
  }

  /** The device for a sweep, which may well run while no live frame tells that the theme has changed. */
  followingTheme(device: Device): Device {
    return withCapture(device, async (options) => {
      const frame = await device.capture(options);
      return (await this.#enter(frame.screen.theme)) ? device.capture(options) : frame;
    });
  }

  /** Resolves to whether another style had to be put in force, once it is. */
  async #enter(theme: Theme | null): Promise<boolean> {
    const isNew = (theme ?? 'any') !== this.#theme && Object.keys(this.#styles).length > 0;
    this.#theme = theme ?? 'any';
    if (isNew && this.#hold) {
      this.#trial?.abort();
      this.#entering = this.#applyForTheme(this.#hold).finally(() => (this.#entering = null));
    }
    const entering = this.#entering;
    await entering;
    return entering !== null;
  }

  #applyForTheme(hold: StyleHold): Promise<void> {
    return this.#inTurn(async () => {
      const style = this.#styles[this.#theme] ?? {};
      const fields = await hold.apply(style);
      this.#setPushed(hold, { ...NOTHING_PUSHED, style, fields, proof: this.#pushed.proof });
    });
  }

  /** Also makes Auto decide afresh, as it must when its styles are edited. */
  setAuto(enabled = this.#auto !== null): void {
    this.#auto = enabled ? new AutoStyler() : null;
    if (enabled) this.#styles = {};
    this.#publish();
  }

  #takeOver(): AbortController {
    this.#auto = null;
    this.#trial?.abort();
    return (this.#trial = new AbortController());
  }

  #requireHold(): StyleHold {
    if (this.#hold) return this.#hold;
    throw new UserError(
      'No companion is connected. Add it to the debug build, as the Push tab shows, and run the app.',
    );
  }

  #setPushed(hold: StyleHold, pushed: Pushed): void {
    if (hold === this.#hold) this.#pushed = pushed;
    this.#publish();
  }

  #update(): void {
    const link = this.#finder?.choose(this.#appInFront);
    if (link !== this.#hold?.link) {
      // A style is not pushed again after a restart: it would hide whether the fix just pasted works.
      this.#hold?.reset().catch(() => undefined);
      this.#hold = link && this.#device ? new StyleHold(this.#context.home, this.#device, link) : undefined;
      this.#pushed = NOTHING_PUSHED;
      this.#styles = {};
      this.#auto &&= new AutoStyler();
    }
    this.#publish();
  }

  #publish(): void {
    const app = this.#hold?.link.hello ?? null;
    const inOtherTheme = Object.entries(this.#styles).some(
      ([theme, style]) => theme !== this.#theme && Object.keys(style).length > 0,
    );
    const problem = this.#finder?.problem ?? null;
    this.#context.publish({
      companion: { app, ...this.#pushed, inOtherTheme, auto: this.#auto !== null, problem },
    });
  }
}
