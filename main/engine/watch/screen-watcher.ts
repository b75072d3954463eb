import pLimit from 'p-limit';
import { subjectOf } from '#app/audit/faults';
import { variantKey } from '#app/audit/variants';
import { identify } from '#app/evidence/identity';
import type { Capture, Identity } from '#app/model/capture';
import { UserError } from '#app/model/errors';
import type { Screen } from '#app/model/screen';
import type { Device, Frame } from '../../devices/device';
import { addViewTree, measure, withFacts, withNote, type Shot } from '../capture/measure';
import { KnownScreens, type KnownScreen } from './known-screens';
import { see, Settling, showsTheSame, type Settled } from './settling';

export const MAX_SCREENS = 500;

export interface WatchOptions {
  readonly signal: AbortSignal;
  /** The device may be another object after it has been plugged in again. Null while it is away. */
  device(): Device | null;
  minContrast(): number;
  isWanted(screen: Screen): boolean;
  /** Why no view tree may be read. Without it, each new screen's is. */
  readonly withoutLayout?: string | undefined;
  onShot(name: string, shot: Shot): Promise<void>;
  onError(error: unknown): void;
}

interface Kept {
  /** Its place among a variant's verdicts. */
  readonly change: number;
  readonly hasLayout: boolean;
}

const verdictIn = ({ findings, checked, pushedStyle }: Capture) =>
  [
    checked.bars,
    pushedStyle !== undefined,
    ...new Set(
      findings
        .filter(({ severity }) => severity !== 'info')
        .map((each) => `${each.severity} ${subjectOf(each)}`),
    ),
  ].join();

/** Keeps each new screen, and each change of its verdict, once. It only looks: it sends no input and changes no setting. */
export class ScreenWatcher {
  readonly #options: WatchOptions;
  readonly #settling = new Settling();
  readonly #known = new KnownScreens();
  /** The verdicts that have been kept, for each variant of each screen. */
  readonly #kept = new Map<string, Map<string, Kept>>();
  readonly #inOrder = pLimit(1);
  /** Apart, so that the seconds that a view tree takes do not hold up the screens after it. */
  readonly #keeping = pLimit(1);
  #current: KnownScreen | undefined;
  #isFull = false;

  constructor(options: WatchOptions) {
    this.#options = options;
  }

  observe(frame: Frame): void {
    const settled = this.#settling.observe(frame, performance.now());
    if (!settled) return;
    // A live frame's app and insets may be half a second old.
    const fresh = this.#captureNow();
    this.#inOrder(async () => this.#consider(settled, await fresh)).catch((error: unknown) =>
      this.#fail(error),
    );
  }

  /** Resolves once all that has been seen is kept. */
  async drain(): Promise<void> {
    await this.#inOrder(() => undefined);
    await this.#keeping(() => undefined);
  }

  async #captureNow(): Promise<Frame | null> {
    return (
      (await this.#options
        .device()
        ?.capture({ signal: this.#options.signal })
        .catch(() => null)) ?? null
    );
  }

  #consider(settled: Settled, fresh: Frame | null): void {
    const confirmed = fresh && see(fresh);
    const isSure = confirmed !== null && (settled.isRestless || showsTheSame(settled, confirmed));
    const { frame, likeness } = isSure ? confirmed : settled;
    const { screen } = frame;
    const last = this.#current;
    this.#current = undefined;
    if (!this.#options.isWanted(screen)) return;

    const isSamePlace = last?.app?.id === screen.app?.id && last?.app?.activity === screen.app?.activity;
    let known = settled.continues && isSamePlace ? last : undefined;
    known ??= this.#known.find(screen, likeness, isSure);
    if (!known && this.#known.count >= MAX_SCREENS) {
      if (!this.#isFull)
        this.#fail(
          new UserError(`Only the first ${MAX_SCREENS} screens were checked. Watch the rest in another run.`),
        );
      this.#isFull = true;
      return;
    }
    const found = (this.#current = known ?? this.#known.add(screen, likeness));
    this.#known.remember(found, screen, likeness);

    const capture = measure('', { ...frame, viewTree: null }, { minContrast: this.#options.minContrast() });
    this.#keeping(() => this.#keep(found, frame, capture)).catch((error: unknown) => this.#fail(error));
  }

  async #keep(known: KnownScreen, frame: Frame, capture: Capture): Promise<void> {
    const verdict = verdictIn(capture);
    const keptOn = ({ screenId }: Identity) => {
      const key = variantKey({ ...capture, screenId });
      const kept = this.#kept.get(key) ?? new Map<string, Kept>();
      this.#kept.set(key, kept);
      return kept;
    };
    const canReadLayout = !this.#options.withoutLayout && this.#options.device()?.viewTree !== undefined;
    const isNews = (hasLayout: boolean) => {
      const earlier = keptOn(known.identity).get(verdict);
      return !earlier || (hasLayout && !earlier.hasLayout);
    };
    if (!isNews(canReadLayout)) return;
    const shot = await this.#withLayout(frame);
    if (shot.viewTree && !known.isFiled)
      known.identity = identify({ ...shot.screen, name: known.identity.screenName }, shot.viewTree);
    known.isFiled = true;

    const [kept, hasLayout] = [keptOn(known.identity), shot.viewTree !== null];
    if (!isNews(hasLayout)) return;
    const change = kept.get(verdict)?.change ?? kept.size;
    kept.set(verdict, { change, hasLayout });
    const moment = change > 0 ? `change ${change}` : undefined;
    const name = [known.identity.screenName, capture.theme, moment].filter(Boolean).join(' · ');
    await this.#options.onShot(name, withFacts(shot, { ...known.identity, ...(moment && { moment }) }));
  }

  async #withLayout(frame: Frame): Promise<Shot> {
    const { withoutLayout, signal } = this.#options;
    const [device, bare] = [this.#options.device(), { ...frame, viewTree: null }];
    if (!device?.viewTree) return bare;
    if (withoutLayout) return withNote(bare, withoutLayout);
    const isShowing = async () => {
      const now = await this.#captureNow();
      return now !== null && showsTheSame(see(frame), see(now));
    };
    const shot = (await isShowing()) && (await addViewTree(device, frame, signal).catch(() => null));
    return shot && (await isShowing())
      ? shot
      : withNote(bare, 'The layout was not checked, as the screen moved on before it could be read.');
  }

  #fail(error: unknown): void {
    this.#options.onError(error);
  }
}
