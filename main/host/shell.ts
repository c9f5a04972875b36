import type { MenuCommand, PickPurpose, Place, Settings } from '../../common/studio/index.ts';

/** A question to the author about where to read or write. Paths are absolute. */
export interface PickPrompt {
  purpose: PickPurpose;
  folder: string;
  /** The suggested name of a file to write. */
  name?: string;
  theme: Settings['theme'];
  /** Aborted when the page no longer wants an answer. */
  signal: AbortSignal;
  /** Has the page show an address in a frame, or take it away. */
  showFrame(url: string | null): void;
}

/** What differs between the desktop app and the browser. */
export interface Shell {
  kind: 'desktop' | 'browser';
  /** The absolute path that the author picked. Before it gives a file to write over, it has asked them. */
  pick(prompt: PickPrompt): Promise<string | null>;
  window?: {
    setCommands(commands: MenuCommand[]): void;
    setUnsaved(unsaved: boolean): void;
    setRecent(places: Place[]): void;
    setTheme(theme: Settings['theme']): void;
    answerClose(close: boolean): void;
  };
}

interface PickWording {
  title: string;
  action: string;
  /** The files to offer. The first extension is added to a new name that has none. */
  files?: { name: string; extensions: string[] };
}

const documents = { name: 'Fluid documents', extensions: ['fld'] };

export const pickWording: Record<PickPurpose, PickWording> = {
  'open-file': { title: 'Open a document', action: 'Open', files: documents },
  'open-folder': { title: 'Open a folder', action: 'Open' },
  'open-data': {
    title: 'Choose a data file',
    action: 'Open',
    files: { name: 'Data files', extensions: ['csv', 'tsv', 'tab', 'json', 'xlsx', 'xlsm'] },
  },
  save: { title: 'Save as', action: 'Save', files: documents },
  export: { title: 'Export to', action: 'Export', files: { name: 'Web pages', extensions: ['html', 'htm'] } },
};

export const isForWriting = (purpose: PickPurpose): boolean => purpose === 'save' || purpose === 'export';

/** A name to write, with the usual extension if the author gave none. */
export const withExtension = (path: string, purpose: PickPurpose): string =>
  /\.[a-z]\w*$/i.test(path) ? path : `${path}.${pickWording[purpose].files?.extensions[0]}`;
