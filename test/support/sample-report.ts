import { compareVariants } from '#app/audit/compare';
import type { Rgb } from '#app/model/color/rgb';
import type { Finding } from '#app/model/finding';
import { themeFromName } from '#app/evidence/file-name';
import { inspect } from '#app/inspect';
import type { Pixels } from '#app/model/pixels';
import type { Capture, Report } from '#app/model/capture';
import { UNKNOWN_SCREEN } from '#app/model/screen';
import { DARK, LIGHT, Phone, type Ink } from '#test/support/drawn-phone';

function drawn(name: string, backdrop: Rgb, status: Ink, buttons: Ink): { capture: Capture; pixels: Pixels } {
  const { pixels } = new Phone(backdrop).statusBar(status).buttons(buttons);
  return {
    pixels,
    capture: inspect(
      name,
      pixels,
      { ...UNKNOWN_SCREEN, platform: 'android', theme: themeFromName(name) },
      { minContrast: 3 },
    ),
  };
}

/** Passes in the dark theme, and keeps its white status icons in the light one. */
export const GOOD = drawn('home-dark.png', [20, 24, 30], LIGHT, LIGHT);
export const BAD = drawn('home-light.png', [240, 232, 210], LIGHT, DARK);

export const BUTTON_UNDER_BAR: Finding = {
  rule: 'control-under-bar',
  severity: 'error',
  message: 'Button "Pay" is 24 dp under the navigation bar, where it is hard to see and to tap.',
  bar: 'navigationBar',
  rect: { x: 40, y: 1540, width: 720, height: 96 },
  element: { name: 'Button "Pay"', side: 'bottom', overlapDp: 24, inList: false },
};

export function reportOf(captures: Capture[], errors: Report['errors'] = []): Report {
  return { schemaVersion: 1, captures, comparisons: compareVariants(captures), errors };
}

export const SAMPLE = reportOf(
  [
    GOOD.capture,
    {
      ...BAD.capture,
      annotation: 'Seen in review.\nAsk design.',
      findings: [...BAD.capture.findings, BUTTON_UNDER_BAR],
    },
  ],
  [{ name: 'broken.png', message: 'The file is cut short. Save it again.' }],
);

/** The same text everywhere that a user or a device can put some. */
export function reportNamed(text: string): Report {
  const finding = {
    ...BUTTON_UNDER_BAR,
    message: text,
    advice: text,
    cause: { id: 'own-window', message: text, evidence: [text] },
    element: { ...BUTTON_UNDER_BAR.element!, name: text },
  };
  const device = { id: text, name: text, os: text, apiLevel: 35 };
  return {
    schemaVersion: 1,
    title: text,
    captures: [
      {
        ...BAD.capture,
        name: text,
        screenName: text,
        annotation: text,
        notes: [text],
        device,
        findings: [finding],
      },
    ],
    comparisons: [{ captures: [text, text], findings: [finding] }],
    errors: [{ name: text, message: text }],
  };
}

export const pixelsOf = async ({ name }: Capture) => (name === GOOD.capture.name ? GOOD.pixels : BAD.pixels);
