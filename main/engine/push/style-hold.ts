import type { FieldResults, Style } from '#app/model/style';
import type { CompanionLink } from '../../companion/link';
import type { Device } from '../../devices/device';
import { pause } from '../../devices/waiting';
import { uncancellable } from '../../devices/uncancellable';
import { PushedStyleNote } from '../../store/pushed-styles';

/** The system fades its icons back, and a frame from that time is not the app's own yet. */
const FADE_MS = 500;

/** The one way to push a style: it is written down for as long as it can show. */
export class StyleHold {
  readonly link: CompanionLink;
  readonly #note: PushedStyleNote;
  #isHeld = false;

  constructor(home: string, { info }: Device, link: CompanionLink) {
    const { framework, app } = link.hello;
    this.link = link;
    this.#note = new PushedStyleNote(home, {
      deviceId: info.id,
      appId: framework === 'android' ? app.id : null,
    });
    void link.closed.then(() => this.#note.remove());
  }

  async apply(style: Style): Promise<FieldResults> {
    if (Object.keys(style).length === 0) return this.reset().then(() => ({}));
    this.#isHeld = true;
    await this.#note.write(style);
    try {
      return (await this.link.apply(style)).fields ?? {};
    } catch (error) {
      // The connection may have ended before the note was written.
      void this.link.closed.then(() => this.#note.remove());
      throw error;
    }
  }

  async reset(): Promise<void> {
    await this.link.reset();
    if (this.#isHeld) await pause(FADE_MS, uncancellable());
    this.#isHeld = false;
    this.#note.remove();
  }
}
