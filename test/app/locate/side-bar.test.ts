import { describe, expect, it } from 'vitest';
import { inspect } from '#app/inspect';
import { BLACK, type Rgb, WHITE } from '#app/model/color/rgb';
import { NO_EDGES } from '#app/model/geometry';
import type { Pixels } from '#app/model/pixels';
import { UNKNOWN_SCREEN } from '#app/model/screen';
import { grey, type Ink, LIGHT, Phone, SHAPES } from '#test/support/drawn-phone';

const SAND: Rgb = [233, 228, 216];
const OUTER = { scale: 3, widthDp: 466, heightDp: 678 };
const INNER = { scale: 1.5, widthDp: 951, heightDp: 669 };

function stacked(phone: Phone, side: string, ink: Ink = LIGHT) {
  const middle = side === 'left' ? 42 : phone.widthDp - 42;
  phone.time(ink, middle - 21, 40, 1.25).draw(SHAPES.wedge, [middle - 9, 58, 18, 13], ink);
  return phone.draw(SHAPES.block, [middle - 12, 82, 24, 12], ink);
}

function turned({ width, height, data }: Pixels, topGoes: string): Pixels {
  const [from, to] = [new Uint32Array(data.buffer), new Uint32Array(width * height)];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++)
      to[topGoes === 'right' ? x * height + height - 1 - y : (width - 1 - x) * height + y] =
        from[y * width + x];
  }
  return { width: height, height: width, data: new Uint8Array(to.buffer) };
}

describe.each(['left', 'right'])('a status bar down the %s side', (side) => {
  it.each([OUTER, INNER])('is measured on a screen $widthDp pt wide', (size) => {
    const { statusBar, insets, height } = stacked(new Phone(SAND, size), side).asFile();
    expect(statusBar).toMatchObject({ contrast: 1.26, verdict: 'fail', band: { y: 0, height } });
    expect(statusBar.groups.map(({ name }) => name)).toEqual(['Clock', 'Icons']);
    expect(insets.statusBars![side as 'left'] / size.scale).toBeCloseTo(84, -1);
  });

  it('does not pass on its clock alone', () => {
    const phone = new Phone(grey(30), OUTER).fill([0, 52, 466, 100], SAND);
    expect(stacked(phone, side).asFile().statusBar).toMatchObject({ contrast: 1.26, verdict: 'fail' });
  });

  it('is read where the insets put it', () => {
    const insets = { source: 'device', statusBars: { ...NO_EDGES, [side]: 252 } } as const;
    expect(stacked(new Phone(BLACK, OUTER), side).asDevice({ insets }).statusBar.contrast).toBe(21);
  });

  it('keeps its side when its band is dragged', () => {
    const capture = stacked(new Phone(BLACK, OUTER), side).asFile({ corrections: { statusBar: 280 } });
    expect(capture.statusBar).toMatchObject({ contrast: 21, band: { width: 280 } });
  });

  it('is measured in a picture that was saved on its side', () => {
    const pixels = turned(new Phone(SAND).time(LIGHT).icons(LIGHT).pixels, side);
    const { statusBar } = inspect('turned.png', pixels, UNKNOWN_SCREEN, { minContrast: 3 });
    expect(statusBar).toMatchObject({ contrast: 1.26, band: { width: 48, height: 800 } });
  });
});

it.each([WHITE, grey(128)])('never calls the bar of such a screen absent (on %i)', (...backdrop) => {
  for (const size of [OUTER, INNER]) {
    expect(new Phone(backdrop, size).asFile()).toMatchObject({
      statusBar: { state: 'no-icons', verdict: 'unknown' },
      notes: [expect.stringMatching(/down one side/)],
    });
  }
});
