import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '#test/support/folders';
import { corpus, describeWith } from '#test/support/needs';
import { startCli } from '#test/support/programs';
import type { StandInPhone } from '#test/support/stand-in-phone/phone';
import { PROFILE_NAMES } from '#test/support/stand-in-phone/profiles';
import { ADB_NEEDS, expectText, HOST_NEEDS, openWindow } from '#test/support/window';
import { withPhone } from '#test/support/with-phone';
import { corpusPhone } from './corpus-phone';

/** The app may still be relaunching into the theme that was put back. */
const settled = ({ state }: StandInPhone) => ({ ...state, relaunching: null });

describeWith(
  { ...ADB_NEEDS, ...HOST_NEEDS.electron, corpus },
  'the main job, on real dumps and screenshots',
  () => {
    describe.each(PROFILE_NAMES)('%s', (name) => {
      const hasThemes = name !== 'Android 6';

      async function connect() {
        const source = await corpusPhone(name);
        const { phone, variables } = await withPhone(source.options);
        return { ...source, phone, variables, before: structuredClone(phone.state) };
      }

      it('is checked and swept by the CLI', async () => {
        const { phone, variables, before, labels, insets, navigation } = await connect();
        const run = async (...args: string[]) => {
          const all = { ...variables, EDGEWISE_HOME: scratchFolder() };
          const { code, stdout } = await startCli(
            [...args, '--device', phone.serial, '--format', 'json'],
            all,
          ).done;
          expect(settled(phone)).toEqual(before);
          return { code, ...JSON.parse(stdout) };
        };
        const asLabelled = (theme: 'light' | 'dark') => ({
          insets: { source: 'device', statusBars: insets.statusBars, navigationBars: insets.navigationBars },
          statusBar: {
            verdict: theme === 'light' ? 'fail' : 'pass',
            contrast: expect.toSatisfy(
              (ratio) => Math.abs(ratio / labels[theme].statusBar.contrast - 1) < 0.25,
            ),
          },
        });

        expect(await run('check')).toMatchObject({ errors: [], captures: [asLabelled(phone.view.theme)] });
        const plan = hasThemes ? ['--themes', 'light,dark', '--navigation', navigation] : [];
        expect(await run('sweep', '--rotations', '0', ...plan)).toMatchObject({
          code: 1,
          errors: [],
          captures: hasThemes
            ? (['light', 'dark'] as const).map((theme) => ({ ...asLabelled(theme), theme }))
            : [asLabelled('light')],
        });
      });

      it('is inspected, swept and reported in the window', async () => {
        const { phone, variables, before } = await connect();
        const window = await openWindow('electron', { variables });
        const { button, verdict, screens, tab, save, home } = window;
        await expectText(verdict(), phone.view.theme === 'dark' ? /Passes/ : /Fails/);
        if (hasThemes) {
          await button('Sweep').click();
          await button('Capture 2 variants').click();
        } else await button('Capture').click();
        await screens.waitFor();
        await expect.poll(() => settled(phone)).toEqual(before);

        // A sweep ends by opening its comparison.
        if (hasThemes) await expect.poll(() => tab('Compare').getAttribute('aria-selected')).toBe('true');
        await tab('Report').click();
        const path = join(home, 'report.json');
        await save(path, () => button(/^JSON/).click());
        const verdicts = JSON.parse(readFileSync(path, 'utf8')).captures.map(
          ({ statusBar }) => statusBar.verdict,
        );
        expect(verdicts.sort()).toEqual(hasThemes ? ['fail', 'pass'] : ['fail']);
        await window.close();
        expect(settled(phone)).toEqual(before);
      });
    });
  },
);
