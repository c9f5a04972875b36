import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { BrowserWindow } from 'electron';
import { isForWriting, type PickPrompt, pickWording, withExtension } from '../host/index.ts';
import type { Electron } from './electron.ts';

/** The system's own file dialogs. */
export async function pickNatively(
  { dialog }: Electron,
  window: BrowserWindow,
  { purpose, folder, name = '' }: PickPrompt,
): Promise<string | null> {
  const { title, action, files } = pickWording[purpose];
  const options = { title, buttonLabel: action, defaultPath: join(folder, name), filters: files && [files] };
  if (!isForWriting(purpose)) {
    const { canceled, filePaths } = await dialog.showOpenDialog(window, {
      ...options,
      properties: purpose === 'open-folder' ? ['openDirectory', 'createDirectory'] : ['openFile'],
    });
    return canceled ? null : (filePaths[0] ?? null);
  }

  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    ...options,
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled) return null;
  // Linux adds no extension, so its dialog has not asked about the name that will really be written.
  const path = withExtension(filePath, purpose);
  if (path === filePath || !existsSync(path)) return path;
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: `${basename(path)} already exists. Replace it?`,
    buttons: ['Cancel', 'Replace'],
    defaultId: 0,
    cancelId: 0,
  });
  return response === 1 ? path : null;
}
