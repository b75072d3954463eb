import { randomUUID } from 'node:crypto';
import pLimit from 'p-limit';
import type { OutputOf } from '#app/contract/calls';
import { UserError } from '#app/model/errors';
import { MID_SCROLL } from '#app/model/screen';
import { BAR_NAMES } from '#app/model/terms';
import type { Device, Frame } from '../../devices/device';
import { shortName } from '../../store/record';
import { sameBar, sameLayout } from '../capture/frame-changes';
import { addViewTree, withFacts, withNote, type Shot } from '../capture/measure';
import type { Context } from '../context';
import type { OpenProject } from '../library/open-project';
import { recordAdded } from '../library/undoable';
import type { LiveView } from '../live/live-view';

const SCREEN_MOVED = 'The screen changed while its layout was being read. Hold it still and try again.';

/** Takes single frames of the watched device, with their view trees. */
export class FrameKeeper {
  readonly #context: Context;
  readonly #live: LiveView;
  readonly #project: OpenProject;
  readonly #signal: AbortSignal;
  /** Only one view tree can be read at a time. */
  readonly #inTurn = pLimit(1);

  constructor(context: Context, live: LiveView, project: OpenProject, signal: AbortSignal) {
    this.#context = context;
    this.#live = live;
    this.#project = project;
    this.#signal = signal;
  }

  async checkLayout(device: Device): Promise<OutputOf<'checkLayout'>> {
    const { picture } = this.#live;
    const frame = await this.#frameNow(device);
    const { viewTree, screen } = await this.#withCheckedTree(device, frame);
    if (!viewTree) throw new UserError(screen.notes.at(-1) ?? 'This device has no view tree to read.');
    if (!picture.attach(frame, viewTree)) throw new UserError(SCREEN_MOVED);
    const { findings = [], notes = [], gaps = [] } = picture.capture ?? {};
    const caveat =
      notes.find((note) => !screen.notes.includes(note)) ??
      (gaps[0] ? `Not checked: the ${gaps[0].part}, as ${gaps[0].reason}.` : null);
    return { findings: findings.filter(({ element }) => element).length, caveat };
  }

  /** A frame whose bars have since changed was a moment in a scroll, which a look at the screen at rest cannot clear. */
  keepWorst(frame: Frame): Promise<string> {
    const now = this.#live.picture.shot;
    const isAtRest = now !== null && BAR_NAMES.every((bar) => sameBar(frame, now, bar));
    return this.#keep('worst frame', isAtRest ? frame : withFacts(frame, { moment: MID_SCROLL }));
  }

  /** Without its views there is no telling which screen a frame is of, so it is one of its own. */
  async #keep(label: string | null, frame: Frame): Promise<string> {
    const name = [shortName(frame.screen), label].filter(Boolean).join(' · ');
    const screen = { ...frame.screen, screenId: `capture/${randomUUID()}`, screenName: name };
    const id = await this.#context.library.add(name, { ...frame, screen, viewTree: null });
    recordAdded(this.#context, 'capturing', [id]);
    this.#project.openWith(id);
    return id;
  }

  /** The picture is saved at once. It is filed under its screen when the view tree has been read. */
  async capture(device: Device | null): Promise<string> {
    const { library, warn } = this.#context;
    const frame = await this.#frameNow(device);
    const id = await this.#keep(frame.screen.theme, frame);
    const addLayout = async (from: Device) => {
      const { screen, viewTree } = await this.#withCheckedTree(from, frame);
      if (viewTree) this.#live.picture.attach(frame, viewTree);
      const kept = library.record(id)?.screen;
      if (kept)
        await library.edit(id, { screen: viewTree ? screen : { ...kept, notes: screen.notes }, viewTree });
    };
    if (device?.viewTree) addLayout(device).catch(warn);
    return id;
  }

  /** What the window shows if it is frozen, else a fresh frame, as a live one can be a moment old. */
  async #frameNow(device: Device | null): Promise<Frame> {
    const frame =
      (this.#live.paused ? this.#live.picture.shot : null) ??
      (await device?.capture({ signal: this.#signal }));
    if (!frame) throw new UserError('There is no picture yet. Connect a device, or choose the demo phone.');
    return frame;
  }

  /** A tree takes seconds to read, so it counts only if the screen is still the same afterwards. */
  #withCheckedTree(device: Device, frame: Frame): Promise<Shot> {
    const signal = this.#signal;
    return this.#inTurn(async () => {
      const shot = await addViewTree(device, frame, signal);
      if (!shot.viewTree || sameLayout(frame, await device.capture({ signal }))) return shot;
      return withNote({ ...shot, viewTree: null }, `The layout was not checked. ${SCREEN_MOVED}`);
    });
  }
}
