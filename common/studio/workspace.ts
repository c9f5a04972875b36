import type { DataPreview } from '../data.ts';

/**
 * A page works in one opened folder. Unless a comment says otherwise, every path in a message, a span or a
 * diagnostic is relative to that folder, with forward slashes.
 */
export interface Session {
  shell: 'desktop' | 'browser';
  platform: 'mac' | 'windows' | 'linux';
  version: string;
  /** `path` is absolute. */
  folder: { path: string; name: string };
  /** The file to show first. Without one, the studio shows its welcome screen. */
  file: string | null;
}

/** A file or folder that the author picked or has opened before. Only such a place can be opened. */
export interface Place {
  /** Absolute. */
  path: string;
  name: string;
  /** The absolute path as it should be shown, with `~` for the home folder. */
  label: string;
  kind: 'file' | 'folder';
  /** Its path within the opened folder, or null if it lies outside, where `session/open` would change the folder. */
  inside: string | null;
}

export interface TreeEntry {
  path: string;
  kind: 'folder' | 'source' | 'data' | 'layout' | 'other';
}

/** Names the bytes of a file as they were read or written. */
export type FileVersion = string;

export interface FileContent {
  /** With `\n` line ends. Saving restores the file's own encoding and line ends. */
  text: string;
  version: FileVersion;
  readOnly: boolean;
}

export type SaveResult = { outcome: 'saved'; version: FileVersion } | { outcome: 'conflict'; disk: FileContent };

export interface Sample {
  /** The sample's document, relative to the samples folder. */
  file: string;
  title: string;
  description: string;
}

/** Unsaved text. */
export interface DraftText {
  /** For untitled text, any name that no other open buffer has. */
  path: string;
  untitled: boolean;
  text: string;
  /** The version that the text was edited from. */
  base: FileVersion | null;
}

/** Unsaved text that a page which is no longer open left behind. */
export interface Draft extends DraftText {
  id: string;
  /** The folder that was open. If its `inside` is not `.`, open it before restoring a draft that has a file. */
  folder: Place;
  /** Milliseconds since 1970. */
  time: number;
}

export type PickPurpose = 'open-file' | 'open-folder' | 'open-data' | 'save' | 'export';

/** A data file in the folder, and the line that loads it. */
export interface DataLoad {
  path: string;
  name: string;
  /** Such as `def sales: load_csv("sales.csv")`, without a line end. */
  line: string;
}

export interface WorkspaceRequests {
  'session/get': (request: null) => Session;
  /** Takes a `Place`'s path. If the folder changes, this page's drafts are left to be offered back later. */
  'session/open': (request: { path: string }) => Session;
  /** Asks the author for a place, and gives null if they cancel. `suggested` is a path for `save` and `export`. */
  'place/pick': (request: { purpose: PickPurpose; suggested?: string }) => Place | null;
  /** Ends an open `picker` as cancelled. */
  'place/cancel': (request: null) => null;
  /** Newest first. */
  'recent/list': (request: null) => Place[];
  'recent/add': (request: { path: string }) => null;
  'samples/list': (request: null) => Sample[];
  /** The author's own copy of a sample, made on first use. Pass its path to `session/open`. */
  'samples/copy': (request: { file: string }) => Place;

  /** Every folder comes before its contents, folders before files, in name order. Hidden files are left out. */
  'files/tree': (request: null) => { entries: TreeEntry[]; truncated: boolean };
  'files/read': (request: { path: string }) => FileContent;
  /**
   * Writes unless the file now differs from `base`, which is null for a new file. To overwrite after a conflict,
   * send the disk's version. `path` may also be the path of a `Place` picked to `save`, whose picker has already
   * asked about replacing it.
   */
  'files/save': (request: { path: string; text: string; base: FileVersion | null }) => SaveResult;
  /** Fails with `exists`, and never replaces. */
  'files/create': (request: { path: string; kind: 'file' | 'folder'; text?: string }) => null;
  /** A document's layout file moves with it. Fails with `exists`, and never replaces. */
  'files/rename': (request: { from: string; to: string }) => null;

  /**
   * Copies a dropped file beside `document`, or to the top of the folder, under a free name; the same file dropped
   * twice is kept once. The line's name is none of `taken`.
   */
  'data/import': (request: { name: string; bytes: Uint8Array; document?: string; taken?: string[] }) => DataLoad;
  /** The line by which `document` loads a data file that is already in the folder. */
  'data/line': (request: { path: string; document: string; taken?: string[] }) => DataLoad;
  'data/preview': (request: { path: string }) => DataPreview;
  /** Writes a working first document beside a data file: one in the folder, or a `Place` picked to `open-data`. */
  'data/start': (request: { path: string }) => Place;

  /** Send it as the text changes. Requests about drafts take effect in the order that they were sent. */
  'drafts/keep': (request: DraftText) => null;
  /** Send it when a buffer is saved, reverted or closed. */
  'drafts/drop': (request: { path: string }) => null;
  'drafts/list': (request: null) => Draft[];
  /** Deletes an offered draft: when the author declines it, or after `drafts/keep` has taken its text over. */
  'drafts/discard': (request: { id: string }) => null;
}

export interface FileChange {
  path: string;
  change: 'added' | 'changed' | 'removed';
  /** Of a source or layout file that exists. A page knows its own save by the version that the save gave. */
  version?: FileVersion;
}

export interface WorkspaceEvents {
  'files-changed': { changes: FileChange[] };
  /**
   * The browser shell's stand-in for a native dialog: show `url` in an iframe in a modal until it becomes null.
   * The host draws it out of the page's reach, so only the author can pick.
   */
  picker: { url: string | null };
  /** The system or the native menu asks for a place to be opened. */
  'open-requested': { place: Place };
}
