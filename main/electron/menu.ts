import { app, Menu, shell, type MenuItemConstructorOptions } from 'electron';
import { COMMANDS, type Command, type CommandName } from '#app/contract/commands';

const SEPARATOR = { type: 'separator' } as const;
const roles = (...names: NonNullable<MenuItemConstructorOptions['role']>[]) =>
  names.map((role) => ({ role }));

export function installMenu(run: (name: CommandName) => void, logPath: string): void {
  const items = (...names: CommandName[]) =>
    names.map((name): MenuItemConstructorOptions => {
      const { label, shortcut }: Command = COMMANDS[name];
      return { id: name, label, ...(shortcut && { accelerator: shortcut }), click: () => run(name) };
    });
  const mac = process.platform === 'darwin';

  const appMenu = {
    label: app.name,
    submenu: [
      ...roles('about'),
      ...items('settings'),
      SEPARATOR,
      ...roles('services', 'hide', 'hideOthers', 'unhide', 'quit'),
    ],
  };
  const template: MenuItemConstructorOptions[] = [
    ...(mac ? [appMenu] : []),
    {
      label: '&File',
      submenu: [
        ...items('open', 'openFolder'),
        SEPARATOR,
        ...items('saveAudit', 'savePicture'),
        SEPARATOR,
        ...(mac ? roles('close') : [...items('settings'), ...roles('quit')]),
      ],
    },
    {
      label: '&Edit',
      submenu: [
        ...roles('undo', 'redo'),
        SEPARATOR,
        ...roles('cut', 'copy', 'paste', 'selectAll'),
        ...items('copyPicture'),
        SEPARATOR,
        // Its shortcut is also Undo's: the page takes it whenever no text field has the focus.
        { id: 'undo', label: COMMANDS.undo.label, click: () => run('undo') },
        ...items('deleteAll'),
      ],
    },
    {
      label: '&View',
      submenu: [
        ...items('showLive', 'showProblems', 'showCompare', 'showReport'),
        SEPARATOR,
        ...items('zoomIn', 'zoomOut', 'zoomToFit'),
        SEPARATOR,
        ...roles('togglefullscreen'),
        ...(app.isPackaged ? [] : roles('toggleDevTools')),
      ],
    },
    {
      label: '&Device',
      submenu: items('capture', 'toggleRecording', 'togglePause', 'checkLayout', 'toggleTheme', 'sweep'),
    },
    ...(mac ? roles('windowMenu') : []),
    {
      role: 'help',
      submenu: [
        ...items('shortcuts', 'copyDiagnostics', 'saveDiagnostics'),
        { label: 'Show Log File', click: () => shell.showItemInFolder(logPath) },
      ],
    },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
