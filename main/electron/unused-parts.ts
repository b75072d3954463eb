import { app } from 'electron';

/** Keeps Electron from loading what Edgewise never uses. It must run before the app is ready. */
export function leaveOutUnusedParts(): void {
  // The window never uses the network, so its service is not worth a process.
  app.commandLine.appendSwitch('enable-features', 'NetworkServiceInProcess2');
  // With no GPU, Chromium would load an emulated one for WebGL. Pages and video are drawn without it.
  app.commandLine.appendSwitch('disable-software-rasterizer');
  if (process.platform === 'linux' && process.env.GDK_GL === undefined) {
    // GTK draws only the dialogs, but would load the graphics driver as it starts.
    process.env.GDK_GL = 'disable';
    // A program that is opened on a report must not inherit it.
    app.once('ready', () => delete process.env.GDK_GL);
  }
}
