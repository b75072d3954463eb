import { BrowserWindow, nativeTheme, protocol, session } from 'electron';
import { join } from 'node:path';
import { readPageFile } from '../web/page-files';
import { readWindowState } from './window-state';

const SCHEME = 'app';
const PAGE_URL = `${SCHEME}://edgewise/index.html`;

/** Must run before the app is ready. A scheme of our own has none of file:'s privileges, and allows WebCodecs. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ]);
}

export function createWindow(home: string, distFolder: string): BrowserWindow {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- `handle` loads Node's whole fetch stack before the page.
  protocol.registerBufferProtocol(SCHEME, ({ url }, respond) => {
    void readPageFile(join(distFolder, 'renderer'), new URL(url).pathname).then((file) =>
      respond(file ? { data: file.body, headers: file.headers } : { data: Buffer.alloc(0), statusCode: 404 }),
    );
  });
  session.defaultSession.setPermissionRequestHandler((_page, permission, grant) => {
    // Copying from the native menu comes with no click in the page, and Chromium then asks for the second.
    grant(permission === 'clipboard-sanitized-write' || permission === 'clipboard-read');
  });

  const { bounds, maximized } = readWindowState(home);
  const window = new BrowserWindow({
    ...bounds,
    minWidth: 800,
    // With its frame and a taskbar, this fits a screen of 768.
    minHeight: 600,
    title: 'Edgewise',
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#1b1d21' : '#ffffff',
    webPreferences: {
      preload: join(distFolder, 'electron', 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      // By default the messages that carried dozens of frames pile up between two collections.
      additionalArguments: ['--js-flags=--optimize-for-size'],
      // Caches the bytecode of every function, not only of those that run as the page loads.
      v8CacheOptions: 'bypassHeatCheckAndEagerCompile',
    },
  });
  if (maximized) window.maximize();

  const page = window.webContents;
  page.on('will-navigate', (event) => event.preventDefault());
  page.setWindowOpenHandler(() => ({ action: 'deny' }));
  page.on('render-process-gone', (_event, { reason }) => {
    if (reason !== 'clean-exit' && reason !== 'launch-failed') page.reload();
  });
  void window.loadURL(PAGE_URL);
  return window;
}
