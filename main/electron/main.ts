import { app, dialog, Menu, shell, type BrowserWindow } from 'electron';
import { dirname, extname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { homeFolder } from '../store/home';
import { Log } from '../store/log';
import { OPENED_ENDINGS, showDialog } from './dialogs';
import { IPC, type Showing } from './engine-messages';
import { EngineSupervisor } from './engine-supervisor';
import { installMenu } from './menu';
import { leaveOutUnusedParts } from './unused-parts';
import { createWindow, registerScheme } from './window';
import { saveWindowState } from './window-state';

const home = resolve(homeFolder());
const log = new Log(home);
const distFolder = dirname(dirname(fileURLToPath(import.meta.url)));

function filesIn(argv: readonly string[], workingFolder: string): string[] {
  const isFile = (arg: string) =>
    !arg.startsWith('-') && OPENED_ENDINGS.includes(extname(arg).slice(1).toLowerCase());
  return argv.filter(isFile).map((arg) => resolve(workingFolder, arg));
}

async function show({ path, how }: Showing): Promise<string[]> {
  // With no program for the file, its folder is the next best thing.
  if (how === 'folder' || (await shell.openPath(path)) !== '') shell.showItemInFolder(path);
  return [];
}

function launch(): { window: BrowserWindow; engine: EngineSupervisor } {
  const engine = new EngineSupervisor({
    script: join(distFolder, 'electron', 'engine-start.cjs'),
    log,
    answer: (question) => (question.kind === 'show' ? show(question) : showDialog(window, question)),
    onGiveUp() {
      dialog.showErrorBox(
        'Edgewise has to close',
        `Its engine keeps stopping. Your captures are saved. Please report this with ${log.path}.`,
      );
      app.quit();
    },
  });
  const window = createWindow(home, distFolder);
  const page = window.webContents;
  page.ipc.on(IPC.requestPort, ({ senderFrame }) => {
    if (senderFrame?.parent === null) engine.connect(page);
  });
  installMenu((name) => page.send(IPC.command, name), log.path);

  let stateSaved: Promise<unknown> = Promise.resolve();
  window.on('close', () => {
    stateSaved = saveWindowState(home, window).catch((error: unknown) => log.explain(error));
  });
  app.once('will-quit', (event) => {
    event.preventDefault();
    void Promise.all([engine.quit(), stateSaved]).finally(() => app.exit(0));
  });
  engine.open(filesIn(process.argv, process.cwd()));
  return { window, engine };
}

function start(): void {
  registerScheme();
  leaveOutUnusedParts();
  // Spares Electron building a default menu that is about to be replaced.
  Menu.setApplicationMenu(null);
  const launched = app.whenReady().then(launch);
  const bringUp = (paths: string[]) =>
    void launched.then(({ window, engine }) => {
      if (window.isDestroyed()) return;
      if (window.isMinimized()) window.restore();
      window.focus();
      engine.open(paths);
    });

  app.on('second-instance', (_event, argv, workingFolder) => bringUp(filesIn(argv, workingFolder)));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    bringUp([path]);
  });
  // On macOS too: with no window there is nothing to do but put the device's settings back.
  app.on('window-all-closed', () => app.quit());
}

process.on('uncaughtException', (error) => dialog.showErrorBox('Edgewise', log.explain(error)));
app.setPath('userData', join(home, 'window'));
if (app.requestSingleInstanceLock()) start();
else app.quit();
