import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Highlight } from '../../../../common/snapshot/index.ts';
import { useReader } from '../../context.ts';
import { combined, type Relevance, relevanceOf } from './relevance.ts';
import type { Rows } from './rows.ts';

/** Reading more cells than this takes a good part of a frame, so such a table waits for the pointer to rest. */
const mostCellsAtOnce = 50_000;
const restMilliseconds = 140;

/** The highlights to narrow to. A hover joins them late if the table is large. */
function useHighlights(rows: Rows): readonly Highlight[] {
  const { narrowTo, persistent } = useReader();
  const wanted = narrowTo.value;
  const [rested, setRested] = useState<readonly Highlight[] | undefined>(undefined);
  const shown = useRef({ rows, highlights: wanted });
  const isHover = shown.current.rows === rows && wanted.some((lit) => lit !== persistent.peek());
  const waits = isHover && rows.count * rows.names.length > mostCellsAtOnce && rested !== wanted;
  useEffect(() => {
    const timer = waits ? setTimeout(setRested, restMilliseconds, wanted) : undefined;
    return () => clearTimeout(timer);
  }, [wanted, waits]);
  if (!waits) shown.current = { rows, highlights: wanted };
  return shown.current.highlights;
}

/**
 * What matters to the selection, and what the table narrows to. Rows must not jump away from a reader who is picking
 * cells among them, so a selection made wholly inside the table leaves it as it was.
 */
export function useNarrowing(rows: Rows, all: boolean | undefined, narrowsUnasked: boolean) {
  const { persistent, region } = useReader();
  const highlights = useHighlights(rows);
  const known = useMemo(() => new WeakMap<Highlight, Relevance>(), [rows]);
  const relevance = useMemo(() => {
    const each = highlights.map((lit) => {
      const found = known.get(lit) ?? relevanceOf(rows, lit);
      known.set(lit, found);
      return found;
    });
    return each.length > 0 ? each.reduce(combined) : undefined;
  }, [known, highlights]);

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
