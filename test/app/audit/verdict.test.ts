import { expect, it } from 'vitest';
import { gapsOf, verdictOf } from '#app/audit/verdict';
import { inspect } from '#app/inspect';
import { UNKNOWN_SCREEN } from '#app/model/screen';
import { DemoPhone } from '#main/devices/demo/demo-phone';
import { never } from '#test/support/demo-pictures';
import { LIGHT, Phone } from '#test/support/drawn-phone';
import { GOOD } from '#test/support/sample-report';

async function demo(scene: string, withTree: boolean, change = (screen) => screen) {
  const phone = new DemoPhone('demo');
  phone.scenes.show(scene);
  const { pixels, screen } = await phone.capture();
  return inspect(
    scene,
    pixels,
    change(screen),
    { minContrast: 3 },
    withTree ? await phone.viewTree(never) : null,
  );
}
const parts = (capture) => gapsOf(capture).map(({ part }) => part);

it('passes whole only when the layout was read too', async () => {
  const [whole, barsOnly] = [await demo('Saved', true), await demo('Saved', false)];
  expect([verdictOf(whole), whole.checked, parts(whole)]).toEqual(['pass', { bars: true, layout: true }, []]);
  expect([verdictOf(barsOnly), parts(barsOnly)]).toEqual(['bars-pass', ['layout']]);
  expect(GOOD.capture.checked).toEqual({ bars: true, layout: false });
});

it('fails a capture whose bars pass and whose layout does not', async () => {
  const capture = await demo('Booking', true);
  expect([capture.statusBar.verdict, verdictOf(capture)]).toEqual(['pass', 'fail']);
});

it('cannot tell behind a secure window, or where only the handle was found', async () => {
  const secure = await demo('Saved', true, (screen) => ({ ...screen, app: { ...screen.app, secure: true } }));
  expect([verdictOf(secure), parts(secure)]).toEqual(['unknown', ['status bar', 'navigation bar']]);
  const { pixels } = new Phone([70, 80, 90]).handle(LIGHT);
  const cropped = inspect('cropped.png', pixels, UNKNOWN_SCREEN, { minContrast: 3 });
  expect([cropped.navigationBar.verdict, verdictOf(cropped)]).toEqual(['pass', 'unknown']);
});
