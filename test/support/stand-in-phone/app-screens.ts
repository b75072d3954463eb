import { plainScreen, type Look, type Painter } from './paint';

/** Dashes that stand for a line of text. No two seeds give the same line. */
function lineOf(seed: number, width: number, scale: number): [from: number, to: number][] {
  const dashes: [number, number][] = [];
  for (let [x, state] = [24 * scale, seed * 7919 + 13]; x < width * 0.8;) {
    state = (state * 48_271) % 2_147_483_647;
    const length = (6 + (state % 30)) * scale;
    dashes.push([x, x + length]);
    x += length + 8 * scale;
  }
  return dashes;
}

/** One of an app's screens: a title, and a list that is scrolled by so many px. `id` decides what they say. */
export function appScreen(
  id: number,
  { scrolledPx = 0, ...look }: Look & { scrolledPx?: number } = {},
): Painter {
  return async (view) => {
    const picture = await plainScreen({ ...look, card: false })(view);
    const { width, scale, statusBar, navigationBar, theme } = view;
    const ink = Buffer.from(theme === 'dark' ? [230, 230, 230, 255] : [40, 40, 40, 255]);
    const write = (y: number, seed: number) => {
      for (const [from, to] of lineOf(seed, width, scale))
        (picture.data as Buffer).fill(ink, (y * width + from) * 4, (y * width + to) * 4);
    };
    const listTop = statusBar.height + 64 * scale;
    for (let row = 0; row < 16 * scale; row++) write(statusBar.height + 24 * scale + row, id * 100_000 + row);
    for (let y = listTop; y < navigationBar.y; y++) {
      const inList = y - listTop + scrolledPx;
      if (inList % (56 * scale) < 12 * scale) write(y, id * 100_000 + 1000 + inList);
    }
    return picture;
  };
}
