import { digestOf } from '#app/evidence/identity';
import { hasSameTitle, looksAlike, type Likeness } from '#app/locate/likeness';
import type { Identity } from '#app/model/capture';
import type { Screen } from '#app/model/screen';
import { shortName } from '../../store/record';

/** How many scroll positions and themes of a screen are remembered. */
const MAX_LOOKS = 6;

export interface KnownScreen {
  /** A view tree may still give a better one, until a capture has been filed under it. */
  identity: Identity;
  isFiled: boolean;
  readonly app: Screen['app'];
  readonly looks: { readonly theme: Screen['theme']; readonly likeness: Likeness }[];
}

/** Tells which screen a frame is of, from its app, its activity and its looks. */
export class KnownScreens {
  readonly #all: KnownScreen[] = [];

  get count(): number {
    return this.#all.length;
  }

  /** Unless `isActivitySure`, the device may have named the activity of a moment before. */
  find({ app, theme }: Screen, likeness: Likeness, isActivitySure: boolean): KnownScreen | undefined {
    const candidates = this.#all.filter(
      (known) => known.app?.id === app?.id && (!isActivitySure || known.app?.activity === app?.activity),
    );
    return (
      candidates.find(({ looks }) => looks.some((look) => looksAlike(look.likeness, likeness))) ??
      candidates.findLast(
        ({ looks }) =>
          looks.every((look) => look.theme !== theme) &&
          looks.some((look) => hasSameTitle(look.likeness, likeness)),
      )
    );
  }

  add(screen: Screen, likeness: Likeness): KnownScreen {
    const { app } = screen;
    const activity = app?.activity?.split('.').at(-1);
    const siblings = this.#all.filter(
      (known) => known.app?.id === app?.id && known.app?.activity === app?.activity,
    );
    // The title's edges are the same from run to run. Screens that share them go by the order of their visits.
    const stem = [app?.id, activity, digestOf(likeness.title.join())].filter(Boolean).join('/');
    const twins = siblings.filter(({ identity }) => identity.screenId.startsWith(stem)).length;
    const name = activity?.replace(/(?<=.)Activity$/, '') ?? shortName(screen);
    const identity = {
      screenId: twins > 0 ? `${stem}-${twins + 1}` : stem,
      screenName: siblings.length > 0 ? `${name} ${siblings.length + 1}` : name,
    };
    const known = { identity, isFiled: false, app, looks: [] };
    this.#all.push(known);
    return known;
  }

  remember({ looks }: KnownScreen, { theme }: Screen, likeness: Likeness): void {
    if (looks.some((look) => looksAlike(look.likeness, likeness))) return;
    // The first look is how the screen opens, and so the one most often seen again.
    if (looks.push({ theme, likeness }) > MAX_LOOKS) looks.splice(1, 1);
  }
}
