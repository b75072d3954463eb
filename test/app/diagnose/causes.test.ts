import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { compareCaptures } from '#app/audit/compare';
import { diagnose } from '#app/diagnose/diagnose';
import { CAUSES, RULES } from '#app/model/finding';
import { DARK, LIGHT, Phone } from '#test/support/drawn-phone';
import { BAD, BUTTON_UNDER_BAR } from '#test/support/sample-report';

const bars = (statusBar: boolean) => ({ statusBar, navigationBar: false });
const windowWith = (facts = {}) => ({
  type: 'BASE_APPLICATION',
  lightAppearance: bars(false),
  lightLegacyFlag: bars(false),
  enforced: false,
  keyboardMode: 'resize',
  ...facts,
});
const shown = (level: number, ink, theme = 'light') => ({
  ...new Phone([level, level, level]).statusBar(ink).asDevice(),
  device: { id: 'a', name: 'Phone', os: 'Android 15', apiLevel: 35 },
  theme,
});

function causeOn(capture, windows, findings = capture.findings) {
  const app = { id: 'shop', targetSdk: 35, secure: false, requestedIcons: {}, windows };
  return diagnose({ ...capture, app, findings }, null).findings[0].cause?.id;
}

describe('one capture', () => {
  const [whiteOnPale, darkOnDark] = [shown(235, LIGHT), shown(30, DARK)];
  const asksForDark = { lightAppearance: bars(true) };

  it('blames a dialog only if it asks for another appearance than its activity', () => {
    const dialog = windowWith({ type: 'APPLICATION' });
    expect(causeOn(whiteOnPale, [dialog, windowWith(asksForDark)])).toBe('own-window');
    expect(causeOn(whiteOnPale, [dialog, windowWith()])).toBeUndefined();
  });

  it('blames a view flag only if it contradicts the appearance', () => {
    const flagged = { lightLegacyFlag: bars(true) };
    expect(causeOn(darkOnDark, [windowWith(flagged)])).toBe('legacy-flag');
    expect(causeOn(darkOnDark, [windowWith({ ...flagged, ...asksForDark })])).toBeUndefined();
  });

  it('blames enforcement only on a window that has it', () => {
    expect(causeOn(whiteOnPale, [windowWith({ enforced: true })], [BUTTON_UNDER_BAR])).toBe(
      'edge-to-edge-enforced',
    );
    expect(causeOn(whiteOnPale, [windowWith({ enforced: null })], [BUTTON_UNDER_BAR])).toBeUndefined();
  });

  it('gives a file likely traps, and no cause', () => {
    const [{ cause, traps }] = BAD.capture.findings;
    expect([cause, traps.length > 0]).toEqual([undefined, true]);
  });
});

it.each([
  ['fixed-shade', shown(235, LIGHT), shown(30, LIGHT, 'dark')],
  ['follows-system-theme', shown(235, DARK), shown(235, LIGHT, 'dark')],
  ['left-behind', shown(235, DARK), shown(235, LIGHT)],
])('finds %s in a pair', (id, a, b) => {
  expect(compareCaptures(a, b).findings).toMatchObject([
    { cause: { id, evidence: expect.arrayContaining([expect.any(String)]) } },
  ]);
});

it('has an entry in the manual for each rule and cause', () => {
  const manual = readFileSync(new URL('../../../docs/rules.md', import.meta.url), 'utf8');
  expect(Array.from(manual.matchAll(/^### `(.+)`$/gm), ([, id]) => id).sort()).toEqual(
    [...RULES, ...CAUSES].sort(),
  );
});
