import pLimit from 'p-limit';
import type { Companion } from '#app/contract/state';
import { UserError } from '#app/model/errors';
import { AutoStyler } from '#app/advice/auto-style';
import type { Style } from '#app/model/style';
import type { Capture } from '#app/model/capture';
import { ratioOf } from '#app/audit/timeline';
import { CompanionFinder } from '../../companion/finder';
import type { Device, Frame } from '../../devices/device';
import type { Context } from '../context';
import { tryStyle } from './try-style';
import { StyleHold } from './style-hold';

const NOTHING_PUSHED = { style: {}, fields: {}, trial: null };

const ratiosOf = ({ statusBar, navigationBar }: Capture) => ({
  statusBar: ratioOf(statusBar),
  navigationBar: ratioOf(navigationBar),
});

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
  #pushed: Pick<Companion, 'style' | 'fields' | 'trial'> = NOTHING_PUSHED;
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
      this.#setPushed(hold, { style, fields, trial: null });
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
      this.#setPushed(hold, { ...this.#pushed, style, trial: null });
      const { before, after, fields } = await tryStyle(device, hold, style, { minContrast, signal, inForce });
      const findings = after.capture.findings.filter(({ rule }) => rule === 'style-not-applied');
      const trial = { before: ratiosOf(before.capture), after: ratiosOf(after.capture), findings };
      this.#setPushed(hold, { style, fields, trial });
    }).catch((error: unknown) => {
      if (!signal.aborted) throw error;
    });
  }

  async reset(): Promise<void> {
    const hold = this.#requireHold();
    this.#takeOver();
    await this.#inTurn(() => hold.reset());
    this.#setPushed(hold, NOTHING_PUSHED);
  }

  /** Also makes Auto decide afresh, as it must when its styles are edited. */
  setAuto(enabled = this.#auto !== null): void {
    this.#auto = enabled ? new AutoStyler() : null;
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

  #setPushed(hold: StyleHold, pushed: Pick<Companion, 'style' | 'fields' | 'trial'>): void {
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
      this.#auto &&= new AutoStyler();
    }
    this.#publish();
  }

  #publish(): void {
    const app = this.#hold?.link.hello ?? null;
    const problem = this.#finder?.problem ?? null;
    this.#context.publish({ companion: { app, ...this.#pushed, auto: this.#auto !== null, problem } });
  }
}
