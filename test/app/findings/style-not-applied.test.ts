import { expect, it } from 'vitest';
import { judgeTrial } from '#app/findings/pairs/style-not-applied';
import { demoCapture } from '#test/support/demo-pictures';

const hello = { app: { id: 'com.example.fernway' }, framework: 'android' };

/** A push after which not one pixel changed. */
async function unchanged(style, more = {}, look = {}) {
  const capture = await demoCapture('', look);
  const repainted = { statusBar: false, navigationBar: false };
  return judgeTrial({ hello, style, fields: {}, before: capture, after: capture, repainted, ...more });
}

it('finds no fault in a style that was already showing', async () => {
  expect(await unchanged({ statusIcons: 'light', statusVisible: true, statusColor: '#E6EFD9' })).toEqual([]);
});

it.each([
  [{ statusIcons: 'dark' }, {}, /dialog or sheet/],
  [
    { statusScrim: { color: '#000000', alpha: 0.5 } },
    { hello: { ...hello, framework: 'flutter' } },
    /platform view/,
  ],
  [
    { statusVisible: false },
    { hello: { ...hello, app: { id: 'com.other' } } },
    /com\.example\.fernway is in front/,
  ],
  [
    { statusIcons: 'dark' },
    { fields: { statusIcons: { status: 'unsupported', reason: 'Needs API 23.' } } },
    /Needs API 23/,
  ],
])('gives the likely cause when %j does not show', async (style, more, cause) => {
  expect(await unchanged(style, more)).toMatchObject([
    { rule: 'style-not-applied', severity: 'error', message: expect.stringMatching(cause) },
  ]);
});

it('does not blame the app for the gesture handle', async () => {
  expect(await unchanged({ navigationIcons: 'light' }, {}, { navigation: 'gesture' })).toMatchObject([
    { severity: 'info' },
  ]);
});
