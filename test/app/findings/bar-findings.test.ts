import { describe, expect, it } from 'vitest';
import { BLACK, blend, WHITE } from '#app/model/color/rgb';
import type { Capture } from '#app/model/capture';
import { DARK, grey, LIGHT, Phone, SHAPES } from '#test/support/drawn-phone';

const summary = ({ findings }: Capture) =>
  findings.map(({ rule, severity, bar }) => `${severity} ${rule} ${bar}`);
const app = (facts = {}) => ({
  id: 'com.example',
  targetSdk: 35,
  requestedIcons: { statusBar: 'light', navigationBar: 'light' } as const,
  secure: false,
  ...facts,
});

describe('bar findings', () => {
  it('are none for readable bars', () => {
    expect(new Phone(WHITE).statusBar(DARK).buttons(DARK).asDevice({ mode: 'buttons' }).findings).toEqual([]);
  });

  it('give the colours, the place and the fix for low contrast', () => {
    const [finding] = new Phone(grey(221)).statusBar(LIGHT).asDevice().findings;
    expect(finding).toMatchObject({
      rule: 'low-contrast',
      severity: 'error',
      contrast: 1.35,
      rect: { x: 32 },
    });
    expect(finding.message).toBe(
      'Status bar contrast is 1.3:1 at the left icons (#ffffff on #dddddd), under 3:1.',
    );
    expect(finding.advice).toBe('Use dark icons in the light theme to reach 5.2:1.');
  });

  it('fail bars that a device says are showing but cannot be seen', () => {
    const capture = new Phone(WHITE).asDevice({ mode: 'buttons' });
    expect(summary(capture)).toEqual([
      'error invisible-icons statusBar',
      'error invisible-icons navigationBar',
    ]);
    expect(capture.statusBar).toMatchObject({
      state: 'no-icons',
      verdict: 'fail',
      recommendation: { icons: 'dark', scrim: null, contrast: 5.74 },
    });
  });

  it("do not take the app's text for the glyphs that it hides", () => {
    const phone = new Phone(WHITE);
    for (let x = 16; x < 380; x += 8) phone.draw(SHAPES.zero, [x, 7, 6.5, 10], DARK);
    expect(summary(phone.asDevice({ app: app() }))).toEqual(['error invisible-icons statusBar']);
  });

  it('never fail a file with no bars', () => {
    expect(summary(new Phone(WHITE).asFile())).toEqual(['info invisible-icons statusBar']);
    expect(summary(new Phone(WHITE).handle(DARK).asFile())).toEqual(['warning invisible-icons statusBar']);
  });

  it('do not blame the app for what the system draws', () => {
    const faintHandle = new Phone(BLACK).statusBar(LIGHT).handle({ color: WHITE, alpha: 0.3 });
    const mutedButtons = new Phone(WHITE).statusBar(DARK).buttons({ color: BLACK, alpha: 0.28 });
    for (const capture of [faintHandle.asFile(), mutedButtons.asFile()]) {
      expect(capture.navigationBar).toMatchObject({ verdict: 'fail', recommendation: null });
      expect(summary(capture)).toEqual(['info low-contrast navigationBar']);
    }
    expect(new Phone(WHITE).statusBar(DARK).asDevice().findings).toEqual([]);
  });

  it('say nothing of a secure window', () => {
    const capture = new Phone(BLACK).asDevice({ mode: 'buttons', app: app({ secure: true }) });
    expect(capture).toMatchObject({
      findings: [],
      statusBar: { verdict: 'unknown' },
      navigationBar: { verdict: 'unknown' },
    });
  });

  it('warn of a backdrop that varies', () => {
    const phone = new Phone((x) => blend(BLACK, grey(145), x / 400)).statusBar(LIGHT);
    expect(summary(phone.asDevice())).toEqual(['warning busy-backdrop statusBar']);
  });

  it('note a seam', () => {
    const phone = new Phone(WHITE).fill([0, 0, 400, 24], BLACK).statusBar(LIGHT);
    expect(summary(phone.asDevice())).toEqual(['info bar-seam statusBar']);
  });
});
