import type { LinkMode } from './snapshot/index.ts';

export const layoutVersion = 1;

export const arrangements = ['columns', 'notebook', 'comparison'] as const;
export type Arrangement = (typeof arrangements)[number];

/** Whether a notebook's steps lead back from the output or forward from the inputs. */
export const notebookOrders = ['output-first', 'inputs-first'] as const;
export type NotebookOrder = (typeof notebookOrders)[number];

/** The settings that an author can keep readers from changing. `arrangement` covers `order` too. */
export const lockables = ['arrangement', 'link', 'consulted', 'pins', 'hidden', 'tables'] as const;
export type Lockable = (typeof lockables)[number];

/** A field that is absent leaves the choice to the document's `Table`, and `null` overrides that with "none". */
export interface TableSettings {
  sort?: { column: string; descending?: boolean } | null;
  group?: string | null;
  search?: string;
  /** Show every row and column, not only those that matter to the selection. */
  all?: boolean;
}

/** How a document opens. */
export interface Settings {
  arrangement: Arrangement;
  order: NotebookOrder;
  link: LinkMode;
  /** Whether consulted cells are highlighted. */
  consulted: boolean;
  /** Ids of intermediates. */
  pins: string[];
  /** Ids of intermediates, or of a `@doc` to hide all of its intermediates. */
  hidden: string[];
  /** By `tableKey`. */
  tables: Record<string, TableSettings>;
  /** Paths. */
  selection: string[];
  /** The paths of the second selection in a comparison. */
  compared: string[];
  locks: Lockable[];
}

/** The contents of `NAME.layout.json`. */
export interface Layout extends Partial<Settings> {
  version: typeof layoutVersion;
  /** Replaces the document's own inputs. */
  inputs?: string[];
}

export const emptyLayout: Layout = { version: layoutVersion };

export const defaultSettings: Settings = {
  arrangement: 'columns',
  order: 'output-first',
  link: 'both',
  consulted: true,
  pins: [],
  hidden: [],
  tables: {},
  selection: [],
  compared: [],
  locks: [],
};

export function settingsOf({ version: _version, inputs: _inputs, ...chosen }: Layout): Settings {
  return { ...defaultSettings, ...chosen };
}

/** `report.fld` has its layout in `report.layout.json`. */
export const layoutFileOf = (document: string): string => `${document.replace(/\.fld$/i, '')}.layout.json`;
