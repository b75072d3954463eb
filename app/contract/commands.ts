export interface Command {
  readonly label: string;
  /** In Electron's notation. The native menu shows it, and the window handles it in both hosts. */
  readonly shortcut?: string;
}

export const COMMANDS = {
  open: { label: 'Open…', shortcut: 'CmdOrCtrl+O' },
  openFolder: { label: 'Open Folder…', shortcut: 'CmdOrCtrl+Shift+O' },
  saveAudit: { label: 'Save Audit…', shortcut: 'CmdOrCtrl+S' },
  savePicture: { label: 'Save Picture…', shortcut: 'CmdOrCtrl+Shift+S' },
  copyPicture: { label: 'Copy Picture', shortcut: 'CmdOrCtrl+Shift+C' },
  undo: { label: 'Undo Last Action', shortcut: 'CmdOrCtrl+Z' },
  deleteAll: { label: "Delete This Project's Captures" },
  settings: { label: 'Settings…', shortcut: 'CmdOrCtrl+,' },
  showLive: { label: 'Live', shortcut: 'CmdOrCtrl+1' },
  showProblems: { label: 'Problems', shortcut: 'CmdOrCtrl+2' },
  showCompare: { label: 'Compare', shortcut: 'CmdOrCtrl+3' },
  showReport: { label: 'Report', shortcut: 'CmdOrCtrl+4' },
  zoomIn: { label: 'Zoom In', shortcut: 'CmdOrCtrl+=' },
  zoomOut: { label: 'Zoom Out', shortcut: 'CmdOrCtrl+-' },
  zoomToFit: { label: 'Zoom to Fit', shortcut: 'CmdOrCtrl+0' },
  capture: { label: 'Capture', shortcut: 'CmdOrCtrl+Enter' },
  toggleRecording: { label: 'Start or Stop Recording', shortcut: 'CmdOrCtrl+E' },
  togglePause: { label: 'Pause or Resume', shortcut: 'CmdOrCtrl+P' },
  checkLayout: { label: 'Check Layout', shortcut: 'CmdOrCtrl+L' },
  toggleTheme: { label: 'Switch Theme', shortcut: 'CmdOrCtrl+D' },
  sweep: { label: 'Sweep…', shortcut: 'CmdOrCtrl+Shift+Enter' },
  shortcuts: { label: 'Keyboard Shortcuts', shortcut: 'CmdOrCtrl+/' },
  copyDiagnostics: { label: 'Copy Diagnostics' },
  saveDiagnostics: { label: 'Save Diagnostics…' },
} as const satisfies Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;

export const isCommandName = (name: unknown): name is CommandName =>
  typeof name === 'string' && Object.hasOwn(COMMANDS, name);

/** All that the preload script gives the page. */
export interface DesktopBridge {
  /** Asks for a port to the engine, which arrives as a window message whose data is ENGINE_PORT_MESSAGE. */
  requestPort(): void;
  onCommand(listener: (name: unknown) => void): void;
}

export const ENGINE_PORT_MESSAGE = 'edgewise:port';
