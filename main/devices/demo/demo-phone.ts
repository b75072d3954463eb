import type { DeviceInfo, DeviceSettings, Input, SettingName } from '#app/model/device';
import { UserError } from '#app/model/errors';
import type { ViewTree } from '#app/model/view-tree';
import { contains, stripsOf, type Point } from '#app/model/geometry';
import type { Pixels } from '#app/model/pixels';
import type { CompanionAccess, Device, Frame, SceneControl, SettingsControl } from '../device';
import { openDemoCompanion } from './companion';
import { describeScreen, describeViews } from './describe';
import { PALETTES } from './palette';
import { drawJournal, drawScene, JOURNAL_HEIGHT } from './scenes';
import { drawSystemUi } from './system-ui';
import { APP_ID, FIRST_STATE, geometryOf, SCALE, SCENES, type PhoneState } from './state';

const DRIFT_DP_PER_MS = 0.045;
const CHOICES: Record<SettingName, string[]> = {
  theme: ['light', 'dark'],
  navigation: ['gesture', 'buttons'],
  rotation: ['0', '90', '270'],
  cutout: ['none', 'hole', 'tall'],
  cleanStatusBar: ['off', 'on'],
};

const linkTo = (scene: string) => `fernway://${scene.toLowerCase().replace(' ', '-')}`;

/** A phone that is only drawn. Nothing that measures it knows that. */
export class DemoPhone implements Device {
  readonly info: DeviceInfo;
  #state = FIRST_STATE;
  /** The Journal drifts by itself until the user scrolls it. */
  #scroll: { dp: number; driftingSinceMs: number | null } = { dp: 0, driftingSinceMs: null };
  #still: { readonly state: PhoneState; readonly frame: Frame } | null = null;
  #journal: Pixels | null = null;

  constructor(id: string) {
    this.info = { id, name: 'Demo phone', platform: 'android', kind: 'demo', state: 'ready', help: null };
  }

  readonly scenes: SceneControl = {
    names: SCENES,
    show: (name) => {
      const scene = SCENES.find((each) => each === name);
      if (scene) this.#update({ scene });
    },
  };

  readonly settings: SettingsControl = {
    read: () => {
      const entries = Object.entries(CHOICES).map(([name, choices]) => [
        name,
        { value: this.#get(name as SettingName), choices },
      ]);
      return Promise.resolve(Object.fromEntries(entries) as DeviceSettings);
    },
    change: (name, value) => this.#set(name, value),
    save: (name) => Promise.resolve(this.#get(name)),
    restore: (name, saved) => this.#set(name, saved),
  };

  readonly companions: CompanionAccess = {
    list: () => Promise.resolve([APP_ID]),
    connect: () => Promise.resolve(openDemoCompanion((style) => this.#update({ style }))),
  };

  async capture(): Promise<Frame> {
    // The fonts are loaded only if the demo is used.
    const { blank, paint, scrolled } = await import('./raster');
    if (this.#still?.state === this.#state) return this.#still.frame;

    const { state, geometry, colors, sketch } = this.#scene();
    drawSystemUi(sketch, state, geometry, colors);
    const screen = describeScreen(state, geometry, this.info);
    if (state.scene !== 'Journal') {
      this.#still = { state, frame: { pixels: paint(blank(geometry), sketch.shapes), screen } };
      return this.#still.frame;
    }
    this.#journal ??= paint(
      blank({ ...geometry, height: JOURNAL_HEIGHT }),
      drawJournal(state, geometry, colors).shapes,
    );
    return { pixels: paint(scrolled(this.#journal, geometry, this.#scrollDp), sketch.shapes), screen };
  }

  viewTree(): Promise<ViewTree> {
    const { state, geometry, sketch } = this.#scene();
    return Promise.resolve(describeViews(sketch.views, state, geometry));
  }

  openLink(url: string): Promise<void> {
    const scene = SCENES.find((each) => url.toLowerCase() === linkTo(each));
    if (!scene)
      return Promise.reject(
        new UserError(`No app on the demo phone opens this link. Try ${SCENES.map(linkTo).join(', ')}.`),
      );
    this.#update({ scene });
    return Promise.resolve();
  }

  input(input: Input): Promise<void> {
    const { keyboard, typed } = this.#state;
    if (input.type === 'tap') this.#tap({ x: input.at.x / SCALE, y: input.at.y / SCALE });
    else if (input.type === 'swipe') {
      this.#scroll = { dp: this.#scrollDp + (input.from.y - input.to.y) / SCALE, driftingSinceMs: null };
    } else if (input.type === 'text') {
      if (keyboard) this.#update({ typed: (typed + input.text).slice(-200) });
    } else this.#press(input.key);
    return Promise.resolve();
  }

  get #scrollDp(): number {
    const { dp, driftingSinceMs } = this.#scroll;
    return dp + (driftingSinceMs === null ? 0 : (performance.now() - driftingSinceMs) * DRIFT_DP_PER_MS);
  }

  #scene() {
    const state = this.#state;
    const [geometry, colors] = [geometryOf(state), PALETTES[state.theme]];
    return { state, geometry, colors, sketch: drawScene(state, geometry, colors) };
  }

  #tap(point: Point): void {
    const { state, geometry, sketch } = this.#scene();
    const bar = stripsOf(geometry.navigation, geometry)[0]?.rect;
    if (bar && state.navigation === 'buttons' && contains(bar, point)) {
      const along = bar.width > bar.height ? point.x / bar.width : 1 - point.y / bar.height;
      this.#press((['back', 'home', 'recents'] as const)[Math.floor(along * 3)] ?? 'back');
    } else if (point.y < geometry.height - geometry.keyboardHeight) {
      const view = sketch.views.find(({ bounds, onTap }) => onTap && contains(bounds, point));
      this.#update({ keyboard: false, ...view?.onTap });
    }
  }

  #press(key: Extract<Input, { type: 'key' }>['key']): void {
    const { keyboard, typed, scene } = this.#state;
    if (key === 'backspace')
      this.#update({ typed: keyboard ? Array.from(typed).slice(0, -1).join('') : typed });
    else if (key === 'enter' || (key === 'back' && keyboard)) this.#update({ keyboard: false });
    else if (key === 'recents') this.#update({ scene: SCENES[SCENES.indexOf(scene) + 1] ?? 'Trails' });
    else this.#update({ scene: 'Trails' });
  }

  #update(change: Partial<PhoneState>): void {
    const moved = change.scene !== undefined && change.scene !== this.#state.scene;
    if (moved) this.#scroll = { dp: 0, driftingSinceMs: performance.now() };
    this.#journal = null;
    this.#state = { ...this.#state, ...change, ...(moved && { keyboard: false }) };
  }

  #get(name: SettingName): string {
    if (name === 'cleanStatusBar') return this.#state.cleanStatusBar ? 'on' : 'off';
    return String(this.#state[name]);
  }

  #set(name: SettingName, value: string): Promise<void> {
    if (!CHOICES[name].includes(value)) {
      return Promise.reject(
        new UserError(`The demo phone has no ${name} "${value}". Choose from ${CHOICES[name].join(', ')}.`),
      );
    }
    const typed = { rotation: Number(value), cleanStatusBar: value === 'on' } as Partial<
      Record<SettingName, unknown>
    >;
    this.#update({ [name]: typed[name] ?? value });
    return Promise.resolve();
  }
}
