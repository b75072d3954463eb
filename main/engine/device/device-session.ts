import { join } from 'node:path';
import pLimit from 'p-limit';
import type { Delivery } from '#app/contract/calls';
import type { Handlers } from '#app/contract/rpc';
import { isPhysicalIos, type DeviceInfo, type SettingName } from '#app/model/device';
import { UserError } from '#app/model/errors';
import type { Screen } from '#app/model/screen';
import { SETTING_LABELS } from '#app/model/sweep-plan';
import type { Device } from '../../devices/device';
import type { Context } from '../context';
import type { OpenProject } from '../library/open-project';
import { LiveView } from '../live/live-view';
import { StylePusher } from '../push/style-pusher';
import type { TaskRunner } from '../task-runner';
import { Recorder } from '../watch/recorder';
import { DeviceControls } from './device-controls';
import { FrameKeeper } from './frame-keeper';
import { Sweeper } from './sweeper';

/** All that one window does with the device that it watches. */
export class DeviceSession {
  readonly live: LiveView;
  readonly pusher: StylePusher;
  readonly controls: DeviceControls;
  readonly #context: Context;
  readonly #tasks: TaskRunner;
  readonly #project: OpenProject;
  readonly #closing = new AbortController();
  readonly #keeper: FrameKeeper;
  readonly #sweeper: Sweeper;
  /** Taps and keys must arrive in order. */
  readonly #inputInTurn = pLimit(1);
  #recorder: Recorder | null = null;
  #watched: DeviceInfo | null = null;
  #device: Device | null = null;
  #lastLook = '';

  constructor(context: Context, tasks: TaskRunner, project: OpenProject) {
    this.#context = context;
    this.#tasks = tasks;
    this.#project = project;
    this.controls = new DeviceControls(context);
    this.pusher = new StylePusher(context);
    this.live = new LiveView(context, (frame, capture, isWhole) => {
      this.pusher.observe(frame, capture);
      if (isWhole) this.#recorder?.observe(frame);
      this.#noticeSwitches(frame.screen);
    });
    this.#keeper = new FrameKeeper(context, this.live, project, this.#closing.signal);
    this.#sweeper = new Sweeper(context, { tasks, project, pusher: this.pusher, controls: this.controls });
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
    setShownLength: (px) => this.live.picture.setShownLength(px),
    readLivePixels: () => this.live.picture.whole,
    sendInput: (input) => this.#inputInTurn(() => this.#require().input?.(input, this.#closing.signal)),
    showScene: (name) => this.#require().scenes?.show(name),
    changeSetting: ({ name, value }) => this.#changeSetting(name, value),
    restoreSettings: () => this.controls.restore(this.#requireIdle()),
    checkLayout: () => this.#keeper.checkLayout(this.#require()),
    capture: async () => ({
      id: await this.#keeper.capture(this.#device ?? (this.live.paused ? null : this.#require())),
    }),
    keepWorstFrame: async ({ id }) => ({
      id: await this.#keeper.keepWorst(await this.live.worstFrame(id)),
    }),
    hurry: () => this.live.hurry(),
    clearTimeline: () => this.live.clearTimeline(),
    sweep: (request) => this.#sweeper.sweep(this.#require(), request),
    setRecording: (isOn) => this.#setRecording(isOn),
    checkAgain: ({ screenIds }) => this.#sweeper.checkAgain(this.#require(), screenIds),
    prove: () => this.#restyle('proving a fix', () => this.#sweeper.prove(this.#require())),
    saveDiagnostics: () => this.#saveDiagnostics(),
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
    // An iPhone is often plugged in only to charge.
    const ready = real
      .filter(({ state }) => state === 'ready')
      .sort((a, b) => Number(isPhysicalIos(a)) - Number(isPhysicalIos(b)));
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
    await Promise.all([this.#setRecording(false), this.pusher.follow(null), this.controls.close()]);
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

  async #setRecording(isOn: boolean): Promise<void> {
    const recorder = this.#recorder;
    if (isOn) this.#require();
    this.#recorder = isOn
      ? (recorder ?? new Recorder(this.#context, this.#project, () => this.#device, this.#closing.signal))
      : null;
    this.live.setRecording(isOn);
    if (!isOn) await recorder?.stop();
  }

  /** Records how to get back to the styles that are held now. */
  #restyle(label: string, work: () => Promise<void>): Promise<void> {
    const { styles } = this.pusher;
    if (this.#context.state.companion.app)
      this.#context.history.record({ label, undo: () => this.pusher.hold(styles) });
    return work();
  }

  async #saveDiagnostics(): Promise<Delivery> {
    const { host } = this.#context;
    const device = this.#require();
    if (!host.chooseFiles)
      throw new UserError(
        `A browser cannot save a folder. Run: edgewise doctor --bundle FOLDER --device ${device.info.id}`,
      );
    const [parent] = await host.chooseFiles(true);
    if (parent === undefined) return null;
    const path = join(
      parent,
      `edgewise-diagnostics-${new Date().toISOString().slice(0, 19).replaceAll(':', '')}`,
    );
    await (await import('../../diagnostics/bundle')).writeBundle(device, path, this.#closing.signal);
    return { path };
  }
}
