import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { parseLitPanel } from '#app/evidence/dumpsys/panels';
import { parseWindowDump } from '#app/evidence/dumpsys/window-dump';
import { corpus, describeWith } from '#test/support/needs';

describeWith({ corpus }, 'real dumpsys output', () => {
  const read = (file: string) => readFileSync(join(corpus ?? '', 'adb', file), 'utf8');
  const entries: { file: string; command: string }[] = JSON.parse(read('expected.json'));
  const windowDumps = entries.filter(({ command }) => /^dumpsys (window|activity)/.test(command));

  it.each(windowDumps)('$file', (entry: Record<string, unknown> & { file: string }) => {
    const { size, rotation, densityDpi, insets, focus } = parseWindowDump([read(entry.file)]);
    const isLight = (icons: string | null) => icons && icons === 'dark';
    const found = {
      display: { ...size, rotation: rotation === null ? null : rotation / 90, density: densityDpi },
      insets,
      lightStatusBars: isLight(focus.requestedIcons.statusBar),
      lightNavigationBars: isLight(focus.requestedIcons.navigationBar),
      focusedPackage: focus.packageName,
    };
    const expected = Object.entries(entry).filter(([name]) => name in found);
    expect(expected).not.toHaveLength(0);
    expect(found).toMatchObject(Object.fromEntries(expected));
  });

  it.each(windowDumps.filter(({ file }) => /displays.*(3button|gesture)/.test(file)))(
    'navigation mode of $file',
    ({ file }) => {
      expect(parseWindowDump([read(file)]).navigationMode).toBe(
        file.includes('3button') ? 'buttons' : 'gesture',
      );
    },
  );

  it('finds only the phone whose screen was off not showing', () => {
    const found = windowDumps.map(({ file }) => [file, parseWindowDump([read(file)]).notShowing]);
    expect(found.filter(([, reason]) => reason)).toEqual([['dumps/23-lg-v10-window.txt', 'asleep']]);
  });

  it.each([
    '30-emulator-windows-3button',
    '33-emulator-windows-gesture',
    'unknown-emulator-windows-hole-cutout-1080x2424',
  ])("finds the launcher's window at rest in %s", (name) => {
    const focus = 'mFocusedApp=ActivityRecord{1 u0 com.google.android.apps.nexuslauncher/.Launcher t1}';
    expect(parseWindowDump([focus, read(`dumps/${name}.txt`)]).appWindow).toEqual({
      theme: 'light',
      drawn: true,
    });
  });

  it('finds the lit panel of a folded phone', () => {
    const file = 'dumps/36-emulator-fold-closed-dumpsys-display.txt';
    const { id, size, rotation } = parseLitPanel(read(file));
    expect(id).toBe('4619827551948147201');
    expect({ ...size, rotation: rotation / 90 }).toEqual(
      entries.find((entry) => entry.file === file).display,
    );
  });
});
