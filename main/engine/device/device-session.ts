import pLimit from 'p-limit';
import { uniqueName } from '#app/audit/pairing';
import type { OutputOf } from '#app/contract/calls';
import type { Handlers } from '#app/contract/rpc';
import type { DeviceInfo, SettingName } from '#app/model/device';
import { SETTING_LABELS, type SweepPlan } from '#app/model/sweep-plan';
import { UserError } from '#app/model/errors';
import type { Screen } from '#app/model/screen';
import type { Device, Frame } from '../../devices/device';
import type { Context } from '../context';
import { DeviceControls } from './device-controls';
import { sameLayout } from '../capture/frame-changes';
import { summarize } from '../library/importer';
import { LiveView } from '../live/live-view';
import { addViewTree, withNote, type Shot } from '../capture/measure';
import { StylePusher } from '../push/style-pusher';
import { sweep } from '../capture/sweep';
import type { TaskRunner } from '../task-runner';
import { recordAdded } from '../library/undoable';

const SCREEN_MOVED = 'The screen changed while its layout was being read. Hold it still and try again.';

/** Such as `fernway`, from `com.example.fernway.debug`. */
function shortName({ app, device }: Screen): string {
  const parts = app?.id
    .split('.')
    .filter((part) => !/^(debug|dev|staging|alpha|beta|app|android)$/.test(part));
  return parts?.at(-1) ?? device?.name ?? 'Screen';
}

/** All that one window does with the device that it watches. */
export class DeviceSession {
  readonly live: LiveView;
  readonly pusher: StylePusher;
  readonly controls: DeviceControls;
  readonly #context: Context;
  readonly #tasks: TaskRunner;
  readonly #closing = new AbortController();
  /** Taps and keys must arrive in order, and only one view tree can be read at a time. */
  readonly #inputInTurn = pLimit(1);
  readonly #treeInTurn = pLimit(1);
  #watched: DeviceInfo | null = null;
  #device: Device | null = null;
  #lastLook = '';

  constructor(context: Context, tasks: TaskRunner) {
    this.#context = context;
    this.#tasks = tasks;
    this.controls = new DeviceControls(context);
    this.pusher = new StylePusher(context);
    this.live = new LiveView(context, (frame, capture) => {
      this.pusher.observe(frame, capture);
      this.#noticeSwitches(frame.screen);
    });
  }

  readonly handlers = {
    watch: async ({ deviceId }) => {
      const device = this.#context.devices.find(deviceId);
      if (!device) throw new UserError('That device has gone. Connect it again, or choose another.');
      this.#watch(device.info);
      await this.#context.preferences.update({ lastDevice: deviceId }).catch(() => undefined);
    },
    setPaused: (paused) => this.live.setPaused(paused),
    setViewer: (viewer) => this.live.setViewer(viewer),
    nextFrame: ({ after }) => this.live.picture.after(after),
    sendInput: (input) => this.#inputInTurn(() => this.#require().input?.(input, this.#closing.signal)),
    showScene: (name) => this.#require().scenes?.show(name),
    changeSetting: ({ name, value }) => this.#changeSetting(name, value),
    restoreSettings: () => this.controls.restore(this.#requireIdle()),
    checkLayout: () => this.#checkLayout(),
    capture: () => this.#capture(),
    keepWorstFrame: async ({ id }) => {
      const frame = this.live.worstFrame(id);
      return { id: await this.#keep(`${shortName(frame.screen)} · worst frame`, frame) };
    },
    clearTimeline: () => this.live.clearTimeline(),
    sweep: (plan) => this.#sweep(plan),
    tryStyle: (style) => this.#restyle('pushing a style', () => this.pusher.try(this.#require(), style)),
    resetStyle: () => this.#restyle('resetting the style', () => this.pusher.reset()),
    setAuto: (enabled) => this.pusher.setAuto(enabled),
  } satisfies Partial<Handlers>;

  /** Goes back to last time's device. A real one that has just appeared beats the demo phone or an absent one. */
  onDevicesChanged(appeared: readonly Device[]): void {
    const { devices, preferences } = this.#context;
    this.#context.publish({ devices: devices.all.map(({ info }) => info), deviceProblems: devices.problems });

    const infos = appeared.map(({ info }) => info);
    const last = infos.find(({ id }) => id === preferences.current.lastDevice);
    const real = infos.filter(({ kind }) => kind !== 'demo');
    const ready = real.filter(({ state }) => state === 'ready');
    const watched = this.#watched && (devices.find(this.#watched.id)?.info ?? this.#watched);
    const settled =
      watched?.kind !== 'demo' && watched?.state === 'ready' && devices.find(watched.id) !== undefined;
    const next = settled
      ? watched
      : (ready.find((info) => info === last) ?? ready[0] ?? watched ?? real[0] ?? last);
    if (next) this.#watch(next);
  }

  async close(): Promise<void> {
    this.#closing.abort();
    this.live.close();
    await Promise.all([this.pusher.follow(null), this.controls.close()]);
  }

  #watch(info: DeviceInfo): void {
    if (this.#closing.signal.aborted) return;
    const listed = this.#context.devices.find(info.id);
    const device = listed?.info.state === 'ready' ? listed : null;
    const unchanged = device !== null && device === this.#device;
    this.#watched = info;
    if (unchanged) return;
    this.#device = device;
    const gone = `${info.name} is disconnected. Edgewise resumes as soon as it is back.`;
    this.live.follow(info, device, listed ? listed.info.help : gone);
    this.controls.follow(device);
    void this.pusher.follow(device);
  }

  /** The user can also switch theme or turn the phone by hand, and the toolbar should show it. */
  #noticeSwitches({ theme, display }: Screen): void {
    const look = [theme, display.rotation, display.navigationMode].join();
    if (look !== this.#lastLook && this.#lastLook !== '') void this.controls.refresh();
    this.#lastLook = look;
  }

  #require(): Device {
    if (this.#device) return this.#device;
    throw new UserError('No device is ready. Connect one, or choose the demo phone.');
  }

  #requireIdle(): Device {
    this.#tasks.requireIdle();
    return this.#require();
  }

  /** What the window shows if it is frozen, else a fresh frame, as a live one can be a moment old. */
  async #frameNow(): Promise<Frame> {
    const frozen = this.live.paused ? this.live.picture.shot : null;
    return frozen ?? this.#require().capture({ signal: this.#closing.signal });
  }

  /** A tree takes seconds to read, so it counts only if the screen is still the same afterwards. */
  #withCheckedTree(device: Device, frame: Frame): Promise<Shot> {
    const { signal } = this.#closing;
    return this.#treeInTurn(async () => {
      const shot = await addViewTree(device, frame, signal);
      if (!shot.viewTree || sameLayout(frame, await device.capture({ signal }))) return shot;
      return withNote({ ...shot, viewTree: null }, `The layout was not checked. ${SCREEN_MOVED}`);
    });
  }

  async #checkLayout(): Promise<OutputOf<'checkLayout'>> {
    const frame = await this.#frameNow();
    const { viewTree, screen } = await this.#withCheckedTree(this.#require(), frame);
    if (!viewTree) throw new UserError(screen.notes.at(-1) ?? 'This device has no view tree to read.');
    if (!this.live.picture.attach(frame, viewTree)) throw new UserError(SCREEN_MOVED);
    const { findings = [], notes = [] } = this.live.picture.capture ?? {};
    const caveat = notes.find((note) => !screen.notes.includes(note)) ?? null;
    return { findings: findings.filter(({ element }) => element).length, caveat };
  }

  async #keep(name: string, frame: Frame): Promise<string> {
    const id = await this.#context.library.add(name, { ...frame, viewTree: null });
    recordAdded(this.#context, 'capturing', [id]);
    return id;
  }

  async #changeSetting(name: SettingName, value: string): Promise<void> {
    const device = this.#requireIdle();
    const { settings, changed } = this.#context.state.controls;
    const before = settings[name]?.value;
    await this.controls.change(device, name, value);
    this.#context.history.record({
      label: `switching the ${SETTING_LABELS[name].toLowerCase()} of ${device.info.name}`,
      // Restoring also brings back a state that no switch offers, such as a theme on a schedule.
      undo: () =>
        changed && before ? this.controls.change(device, name, before) : this.controls.restore(device),
    });
  }

  /** Records how to get back to the style that is in force now. */
  #restyle(label: string, work: () => Promise<void>): Promise<void> {
    const { style, app } = this.#context.state.companion;
    const undo = () =>
      Object.keys(style).length > 0 ? this.pusher.try(this.#require(), style) : this.pusher.reset();
    if (app) this.#context.history.record({ label, undo });
    return work();
  }

  /** The picture is saved at once; the view tree joins it when it has been read. */
  async #capture(): Promise<{ id: string }> {
    const { library } = this.#context;
    const [device, frame] = [this.#device, await this.#frameNow()];
    const name = [shortName(frame.screen), frame.screen.theme].filter(Boolean).join(' · ');
    const id = await this.#keep(name, frame);
    const addLayout = async (from: Device) => {
      const { screen, viewTree } = await this.#withCheckedTree(from, frame);
      if (viewTree) this.live.picture.attach(frame, viewTree);
      if (library.record(id)) await library.edit(id, { screen, viewTree });
    };
    if (device?.viewTree) addLayout(device).catch(this.#context.warn);
    return { id };
  }

  async #sweep(plan: SweepPlan): Promise<{ ids: string[] }> {
    const { library, home } = this.#context;
    const device = this.#require();
    const screen = this.live.picture.shot?.screen;
    const labels = new Set([...library.names].map((name) => name.split(' · ')[0] ?? name));
    const label = uniqueName(screen ? shortName(screen) : device.info.name, labels);
    const ids: string[] = [];
    const onShot = async (name: string, shot: Shot) => void ids.push(await library.add(name, shot));
    const errors = await this.#tasks.run('A sweep', (control) =>
      sweep(device, plan, { home, label, onShot, ...control }),
    );
    recordAdded(this.#context, 'sweeping', ids);
    if (errors?.[0])
      this.#context.warn(new UserError(summarize(errors.map(({ name, message }) => `${name}: ${message}`))));
    await this.controls.refresh();
    return { ids };
  }
}
