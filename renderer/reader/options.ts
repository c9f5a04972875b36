import type { Layout } from '../../common/layout.ts';
import type { Snapshot } from '../../common/snapshot/index.ts';
import type { PlotlyLoader } from './context.ts';

export interface SourceFile {
  /** Relative to the document's folder. */
  file: string;
  text: string;
}

/** All that is needed to draw a document. */
export interface ReaderDocument {
  snapshot: Snapshot;
  layout?: Layout;
  /** The program, for readers to look at. The document's own file comes first. */
  sources?: readonly SourceFile[];
}

/** What the studio lets an author do from the page. */
export interface Author {
  /** Called by "Make this the default" and by the locks, with the whole of the new layout. Answer with `update`. */
  saveLayout(layout: Layout): void;
  /** Why the layout file must not be written, if it is damaged or newer. It is shown in place of the offer to save. */
  layoutProblem?: string;
}

export interface ReaderOptions extends ReaderDocument {
  loadPlotly: PlotlyLoader;
  /**
   * A `page` is the whole window: it keeps its selection in the address, and sets `data-ready` on `<html>`.
   * A `pane` does neither. It fills its element, which must have a height, and scrolls inside it.
   */
  frame: 'page' | 'pane';
  author?: Author;
  /** Called when the reader changes the persistent selection, but not for `setSelection` or `update`. */
  onSelectionChange?(paths: string[]): void;
  /** Saves a CSV file. By default the browser downloads it. */
  saveFile?(name: string, text: string): void;
}

export interface ReaderHandle {
  /**
   * Shows a new run, layout or author; a key that is absent stays as it was. The selection is kept by path, and so
   * are scrolling and the reader's own settings. Give `author: undefined` to see what a reader would.
   */
  update(change: Partial<ReaderDocument & Pick<ReaderOptions, 'author'>>): void;
  /** The paths of the persistent selection that the present snapshot has. */
  selection(): string[];
  /** Replaces the selection, and scrolls to it. */
  setSelection(paths: readonly string[]): void;
  /** Pins an intermediate, such as `takings#3`, shows it if it was hidden, and selects it unless told not to. */
  showIntermediate(id: string, options?: { select?: boolean }): void;
  /** The layout that would open the document as it now stands. */
  layout(): Layout;
  /** Settles once all that is on the page has been drawn, charts included. */
  ready(): Promise<void>;
  unmount(): void;
}
