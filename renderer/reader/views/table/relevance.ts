import { useMemo, useRef } from 'preact/hooks';
import type { Highlight } from '../../../../common/snapshot/index.ts';
import { useReader } from '../../context.ts';
import type { Rows } from './rows.ts';

/** The rows and columns that matter to a selection, each as flags. */
export interface Relevance {
  rows: Uint8Array;
  columns: Uint8Array;
  count: number;
  /** The rows that are left out although they were consulted. */
  consulted: number;
  /** Of several highlights, the first row in which the last has a strong role. */
  newest?: number;
}

/**
 * A filter consults every row, so consulted rows matter only if no row has a stronger role. A column matters if it has
 * any role in a row that matters.
 */
export function relevanceOf(rows: Rows, highlights: readonly Highlight[]): Relevance {
  const width = rows.names.length;
  const strengths = new Uint8Array(rows.count);
  const columnsByStrength = [0, 1, 2].map(() => new Uint8Array(width));
  const counts = [0, 0, 0];
  const lit: number[] = [];
  const last = highlights.length > 1 ? highlights.at(-1) : undefined;
  let newest: number | undefined;
  for (let row = 0; row < rows.count; row++) {
    let [strength, litCount] = [0, 0];
    for (let column = 0; column < width; column++) {
      const cell = rows.cell(row, column);
      if (cell === undefined) continue;
      let found = 0;
      for (const highlight of highlights) {
        const role = highlight.roleOf(cell);
        if (!role) continue;
        found = Math.max(found, role === 'consulted' ? 1 : 2);
        if (highlight === last && role !== 'consulted') newest ??= row;
      }
      if (found) lit[litCount++] = column;
      if (found > strength) strength = found;
    }
    for (let at = 0; at < litCount; at++) columnsByStrength[strength][lit[at]] = 1;
    strengths[row] = strength;
    counts[strength]++;
  }
  const least = counts[2] > 0 ? 2 : 1;
  const columns = columnsByStrength[least];
  // The first column usually says what a row is.
  columns[0] = 1;
  return {
    rows: strengths.map((strength) => (strength >= least ? 1 : 0)),
    columns,
    count: counts[least],
    consulted: least === 2 ? counts[1] : 0,
    newest,
  };
}

/**
 * What matters to the selection, and what the table narrows to. Rows must not jump away from a reader who is picking
 * cells among them, so a selection made wholly inside the table leaves it as it was.
 */
export function useNarrowing(rows: Rows, all: boolean | undefined, narrowsUnasked: boolean) {
  const { narrowTo, persistent, region } = useReader();
  const highlights = narrowTo.value;
  const relevance = useMemo(
    () => (highlights.length > 0 ? relevanceOf(rows, highlights) : undefined),
    [rows, highlights],
  );
  const previous = useRef<{ rows: Rows; narrowed?: Relevance }>({ rows });
  const chosen = persistent.peek();
  const asItWas = useMemo(() => {
    const before = previous.current.rows === rows ? previous.current.narrowed : undefined;
    return chosen.selection.every((place) => before?.rows[rows.rowOf(place)]) ? before : undefined;
  }, [rows, chosen]);

  function choose(): Relevance | undefined {
    if (!relevance || all || (relevance.count === 0 && region !== 'input')) return undefined;
    if (all === false) return relevance;
    if (!narrowsUnasked) return undefined;
    return highlights.some((lit) => lit.selection.some((place) => rows.rowOf(place) < 0)) ? relevance : asItWas;
  }

  const narrowed = choose();
  previous.current = { rows, narrowed };
  return { relevance, narrowed };
}
