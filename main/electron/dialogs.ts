import { app, dialog, type BrowserWindow } from 'electron';
import { dirname, extname, join } from 'node:path';
import type { Question } from './engine-messages';

export const OPENED_ENDINGS = [
  'edgewise',
  'png',
  'jpg',
  'jpeg',
  'webp',
  'tif',
  'tiff',
  'avif',
  'heic',
  'heif',
  'gif',
  'apng',
  'mp4',
  'mov',
  'webm',
];

/** From Electron 43 a dialog no longer starts where the last one ended, but in Downloads. */
let lastFolder: string | undefined;

function remember(paths: string[]): string[] {
  if (paths[0]) lastFolder = dirname(paths[0]);
  return paths;
}

/** The chosen paths; none if the user cancels. */
export async function showDialog(window: BrowserWindow, question: Question): Promise<string[]> {
  const folder = lastFolder ?? app.getPath('documents');
  if (question.kind === 'save') {
    const ending = extname(question.name).slice(1);
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      // The name may come from a capture's, which can hold anything.
      defaultPath: join(folder, question.name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '-')),
      filters: [{ name: ending.toUpperCase(), extensions: [ending] }],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    return canceled || !filePath ? [] : remember([filePath]);
  }
  if (question.kind === 'project') {
    const title = "Choose your app's top folder";
    const options = { title, message: title, defaultPath: app.getPath('home') };
    return (await dialog.showOpenDialog(window, { ...options, properties: ['openDirectory'] })).filePaths;
  }
  const { filePaths } = await dialog.showOpenDialog(window, {
    defaultPath: folder,
    properties: [question.folders ? 'openDirectory' : 'openFile', 'multiSelections'],
    filters: [
      { name: 'Screenshots, recordings and audits', extensions: OPENED_ENDINGS },
      { name: 'All files', extensions: ['*'] },
    ],
  });
  return remember(filePaths);
}
