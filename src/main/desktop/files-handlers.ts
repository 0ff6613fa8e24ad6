import type { filesCalls } from '../../contract/ipc/files';
import type { Handlers } from '../context';
import { chooseFiles, saveAs } from './dialogs';
import { grantChosenFile, receivePiece } from './grants';

export const filesHandlers: Handlers<typeof filesCalls> = {
  async pick({ title, filters, multiple }, { window }) {
    const filePaths = await chooseFiles(window, {
      title,
      filters: [...filters, { name: 'All files', extensions: ['*'] }],
      properties: multiple ? ['openFile', 'multiSelections'] : ['openFile'],
    });
    return Promise.all(filePaths.map(grantChosenFile));
  },
  receive: ({ name, piece, token }) => receivePiece(name, piece, token),
  save: ({ name, content }, { window }) => saveAs(window, name, () => content),
};
