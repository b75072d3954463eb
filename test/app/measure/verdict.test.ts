import { describe, expect, it } from 'vitest';
import { BLACK, type Rgb, WHITE } from '#app/model/color/rgb';
import { grey, type Ink, Phone } from '#test/support/drawn-phone';

const MUTED_DARK: Ink = { color: BLACK, alpha: 0.28 };
const MUTED_LIGHT: Ink = { color: WHITE, alpha: 0.25 };

function inspected(bar: Rgb, ink: Ink) {
  const phone = new Phone(bar).buttons(ink);
  return [phone.asFile(), phone.asDevice({ mode: 'buttons' })].map(({ navigationBar, findings }) => ({
    ...navigationBar,
    severity: findings.find(({ rule }) => rule === 'low-contrast')?.severity,
  }));
}

describe('muted buttons', () => {
  it.each<[string, Rgb, Ink]>([
    ['white', WHITE, MUTED_DARK],
    ['near-white', grey(242), MUTED_DARK],
    ['black', BLACK, MUTED_LIGHT],
  ])("are the maker's on a stock %s bar", (_, bar, ink) => {
    for (const result of inspected(bar, ink))
      expect(result).toMatchObject({ verdict: 'fail', owner: 'system', severity: 'info' });
  });

  it.each<[string, Rgb, Ink]>([
    ['red', [252, 0, 1], { color: [168, 88, 79], alpha: 1 }],
    ['red, in white', [252, 0, 1], MUTED_LIGHT],
    ['green', [0, 254, 0], MUTED_DARK],
    ['pale blue', [126, 178, 253], MUTED_DARK],
    ['cream', [255, 248, 225], MUTED_DARK],
    ['grey', grey(200), MUTED_DARK],
    ['navy', [10, 20, 70], MUTED_LIGHT],
  ])("are the app's fault on a bar that it painted %s", (_, bar, ink) => {
    for (const result of inspected(bar, ink))
      expect(result).toMatchObject({ verdict: 'fail', owner: 'app', severity: 'error' });
  });
});
