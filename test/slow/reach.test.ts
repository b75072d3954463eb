import { expect, it } from 'vitest';
import { scratchFolder } from '#test/support/folders';
import { describeWith } from '#test/support/needs';
import { startCli } from '#test/support/programs';
import { appScreen } from '#test/support/stand-in-phone/app-screens';
import { ADB_NEEDS } from '#test/support/window';
import { withPhone } from '#test/support/with-phone';

async function sweep(variables: Record<string, string>, ...flags: string[]) {
  const all = { ANDROID_SERIAL: '', ...variables, EDGEWISE_HOME: scratchFolder() };
  const { code, stdout, stderr } = await startCli(
    ['sweep', '--themes', 'light', '--format', 'json', ...flags],
    all,
  ).done;
  return { code, stderr, ...(stdout && JSON.parse(stdout)) };
}

const listWith = (
  lastRow: string,
) => `<hierarchy rotation="0"><node class="android.widget.FrameLayout" bounds="[0,0][720,1600]">
  <node class="androidx.recyclerview.widget.RecyclerView" scrollable="true" bounds="[0,176][720,1600]">
    <node class="android.widget.Button" text="Last" clickable="true" bounds="${lastRow}"/></node></node></hierarchy>`;

/** A list of so many pages, whose second has a header that hides the status icons. */
async function withList(pages: number, lastRow: string) {
  const { phone, variables } = await withPhone({
    screen: appScreen(1),
    viewTree: listWith('[0,1500][720,1600]'),
  });
  const list = { page: 0, pulledToRefresh: false };
  phone.onInput = ([, , fromY, , toY]) => {
    const next = list.page + Math.sign(Number(fromY) - Number(toY));
    list.pulledToRefresh ||= next < 0;
    list.page = Math.max(0, Math.min(pages - 1, next));
    phone.show(appScreen(1, { scrolledPx: list.page * 900, ...(list.page === 1 && { header: '#303040' }) }));
    phone.state.viewTree = listWith(list.page === pages - 1 ? lastRow : '[0,1500][720,1600]');
  };
  return { phone, variables, list };
}

describeWith(ADB_NEEDS, 'sweep --open', () => {
  it('sweeps each link as a screen of its own, as text, and reports one that opens nothing', async () => {
    const { phone, variables } = await withPhone();
    const awkward = `shop://find?q=a b&c='d';$(input tap 1 1)#Error`;
    for (const url of ['shop://cart', awkward]) phone.links.set(url, () => undefined);
    const { code, captures, errors } = await sweep(
      variables,
      '--open',
      'shop://cart',
      '--open',
      'shop://gone',
      '--open',
      awkward,
    );
    expect(captures.map(({ screenId }) => screenId)).toEqual(['link/shop://cart', `link/${awkward}`]);
    expect([code, errors]).toEqual([
      2,
      [{ name: 'shop://gone', message: expect.stringContaining('opens this link') }],
    ]);
    expect(phone.inputs).toEqual([]);
  });

  it('does not take the browser or the launcher for the app', async () => {
    const { phone, variables } = await withPhone();
    phone.links.set('https://shop.example/cart', () => (phone.state.app = 'com.android.chrome'));
    phone.links.set('shop://crash', () => (phone.state.app = 'com.android.launcher3'));
    const { captures, errors } = await sweep(
      variables,
      '--open',
      'https://shop.example/cart',
      '--open',
      'shop://crash',
    );
    expect([captures, errors.map(({ message }) => message)]).toEqual([
      [],
      [expect.stringContaining('not in your app'), expect.stringContaining('No app stayed open')],
    ]);
  });

  it('refuses what is no link before it asks the phone', async () => {
    const { phone, variables } = await withPhone();
    const { code, stderr } = await sweep(variables, '--open', 'settings');
    expect([code, stderr, phone.commands]).toEqual([2, expect.stringContaining('is not a link'), []]);
  });
});

describeWith(ADB_NEEDS, 'an app that crashes in a sweep', () => {
  it('is not passed on the looks of the launcher', async () => {
    const { phone, variables } = await withPhone();
    phone.show((view) => {
      if (view.theme === 'dark') phone.state.app = 'com.android.launcher3';
      return appScreen(1)(view);
    });
    const { code, captures, errors } = await sweep(variables, '--themes', 'dark');
    expect([code, captures.length, errors[0].message]).toEqual([2, 1, expect.stringContaining('crashed')]);
  });
});

describeWith(ADB_NEEDS, 'sweep --scroll', () => {
  it('reports the worst frame and a last row under the bar, and goes back without a tap', async () => {
    const { phone, variables, list } = await withList(3, '[0,1520][720,1600]');
    const { code, captures } = await sweep(variables, '--scroll');
    expect(code).toBe(1);
    expect(
      captures.map(({ moment, findings }) => [
        moment,
        findings.filter(({ severity }) => severity === 'error').map(({ rule }) => rule),
      ]),
    ).toEqual([
      [undefined, []],
      ['while scrolling', expect.arrayContaining(['low-contrast'])],
      ['end of list', ['control-under-bar']],
    ]);
    expect(captures[0].gaps).toBeUndefined();
    expect(list).toEqual({ page: 0, pulledToRefresh: false });
    expect(new Set(phone.inputs.map(([verb]) => verb))).toEqual(new Set(['swipe']));
  });

  it('passes a last row that is padded clear', async () => {
    const { variables } = await withList(1, '[0,1400][720,1500]');
    const { captures } = await sweep(variables, '--scroll');
    expect(captures.at(-1)).toMatchObject({ moment: 'end of list', findings: [] });
  });
});
