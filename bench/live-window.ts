import type { ElectronApplication, Page } from 'playwright-core';
import { findTool } from '#test/support/needs';
import { electronBinary, launchElectron, ROOT, startDisplay } from '#test/support/programs';
import { startPhoneProcess } from '#test/support/stand-in-phone/own-process';
import { drawScreen, withFolder } from './support';

export const missingForLiveWindow = (): string | undefined =>
  electronBinary() ? ['adb', 'ffmpeg'].find((tool) => !findTool(tool)) : 'Electron';

export interface LiveWindow {
  readonly app: ElectronApplication;
  readonly page: Page;
  readonly phone: Awaited<ReturnType<typeof startPhoneProcess>>;
}

/** The real app, watching a 1080×2400 stand-in phone that sends video at 30 frames a second. */
export async function withLiveWindow<T>(work: (window: LiveWindow) => Promise<T>, root = ROOT): Promise<T> {
  const phone = await startPhoneProcess({ screen: await drawScreen('app'), moving: true });
  const display = await startDisplay();
  return withFolder(async (home) => {
    const app = await launchElectron({ ...phone.variables, ...display.variables, EDGEWISE_HOME: home }, [
      root,
    ]);
    try {
      const page = await app.firstWindow();
      await page.locator('.mirror[data-showing=true]').waitFor({ timeout: 120_000 });
      return await work({ app, page, phone });
    } finally {
      await app.close();
      await phone.stop();
      display.stop();
    }
  });
}
