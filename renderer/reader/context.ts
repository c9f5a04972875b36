import type { ReadonlySignal } from '@preact/signals';
import type * as Plotly from 'plotly.js-basic-dist-min';
import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { TableSettings } from '../../common/layout.ts';
import type { Highlight, Place, Snapshot } from '../../common/snapshot/index.ts';

export type PlotlyLoader = () => Promise<typeof Plotly>;

/** Where on the page a view stands. A paragraph of a `@doc` counts as `intermediate`. */
export type Region = 'input' | 'intermediate' | 'output';

/** A click toggles. A dragged box adds. */
export type SelectMode = 'toggle' | 'add' | 'replace';

/**
 * What the page gives to a view. A new snapshot comes as a new context, and the views stay mounted.
 *
 * A view marks each selectable element with `data-place`, and with `data-path` unless its region is `intermediate`.
 * The page does the rest by delegation: click, touch, hover, focus, Enter, Space and Escape. It passes over an event
 * whose default was prevented. It also keeps `data-persistent` and `data-transient` right on every such element,
 * including those drawn later or given another place, so a view must not render these two itself.
 */
export interface ReaderContext {
  snapshot: Snapshot;
  region: Region;
  /** For views with no element for each cell. Read these in an effect: reading while rendering renders on each hover. */
  persistent: ReadonlySignal<Highlight>;
  transient: ReadonlySignal<Highlight>;
  /**
   * The highlights whose rows and columns a table should narrow to. It changes only after a hover has been painted,
   * and never for a hover in the view's own region, so nothing moves under the pointer. The output gets no hover here.
   */
  narrowTo: ReadonlySignal<readonly Highlight[]>;
  /** A place that was selected from outside, by an address or the studio. A view that holds it scrolls it into sight. */
  revealed: ReadonlySignal<Place | undefined>;
  select(places: readonly Place[], mode: SelectMode): void;
  /** An empty list ends the hover. Repeating the same places costs nothing. */
  hover(places: readonly Place[]): void;
  /** The settings of the table at a place. Reading them while rendering subscribes to them. */
  tableSettings(table: Place): TableSettings;
  changeTable(table: Place, change: TableSettings): void;
  /** The author has fixed sorting, grouping and the switch to see all. Searching stays open. */
  tablesLocked: ReadonlySignal<boolean>;
  /** Changes with the theme, and while printing. Views that read colours from the tokens read them again. */
  dark: ReadonlySignal<boolean>;
  loadPlotly: PlotlyLoader;
  /** The page is not ready until this work, such as a chart's first drawing, has settled. */
  waitFor(work: Promise<unknown>): void;
}

export const Reader = createContext<ReaderContext | undefined>(undefined);

export function useReader(): ReaderContext {
  const context = useContext(Reader);
  if (!context) throw new Error('A view was drawn outside the reader.');
  return context;
}
