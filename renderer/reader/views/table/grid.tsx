import type { ComponentChildren } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useReader } from '../../context.ts';
import { amount } from '../cell-text.ts';
import { type Stop, stepInGrid, useRoving } from '../roving.ts';
import { isStatic } from '../view.ts';
import type { Column } from './columns.ts';
import type { Line } from './order.ts';
import type { Relevance } from './relevance.ts';
import type { Rows } from './rows.ts';
import { useWindow } from './window.ts';

interface GridProps {
  rows: Rows;
  lines: readonly Line[];
  columns: readonly Column[];
  heading: ComponentChildren;
  drawLine(line: Line, at: number): ComponentChildren;
  /** What the rows are narrowed to. The scroll position comes back when they no longer are. */
  narrowed?: Relevance;
  /** The table scrolls to its top when this changes. */
  arrangement: string;
}

function usePrinting(): boolean {
  const [printing, setPrinting] = useState(false);
  useEffect(() => {
    const listeners = new AbortController();
    addEventListener('beforeprint', () => setPrinting(true), listeners);
    addEventListener('afterprint', () => setPrinting(false), listeners);
    return () => listeners.abort();
  }, []);
  return printing;
}

/** The scrolling part of a table, and the keys that move about in it. Line -1 is the heading. */
export function Grid({ rows, lines, columns, heading, drawLine, narrowed, arrangement }: GridProps) {
  const { region, revealed } = useReader();
  const cannotScroll = usePrinting() || isStatic;
  const afterRender = useRef<(() => void) | undefined>(undefined);

  function stopAt(line: number, column: number): Stop | undefined {
    const cells = roving.ref.current?.querySelector<HTMLTableRowElement>(
      `:scope>table>*>[aria-rowindex="${line + 2}"]`,
    )?.cells;
    const cell = cells?.[Math.min(Math.max(column, line < 0 ? 1 : 0), cells.length - 1)];
    return cell?.querySelector<Stop>('[tabindex]') ?? cell;
  }

  const roving = useRoving<HTMLDivElement>((from, event) => {
    const cell = from.closest<HTMLTableCellElement>('td,th');
    if (!cell) return undefined;
    const inner = [...cell.querySelectorAll<Stop>('[tabindex]')];
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const neighbour = step && inner[inner.indexOf(from) + step];
    if (neighbour) return neighbour;
    const at = Number(cell.parentElement?.getAttribute('aria-rowindex')) - 1;
    const [row, column] = stepInGrid(event, at, cell.cellIndex, lines.length + 1, columns.length + 1);
    const stop = stopAt(row - 1, column);
    if (row === 0 || !stop) scrollTo(Math.max(0, row - 1), 0.5);
    if (!stop) afterRender.current = () => stopAt(row - 1, column)?.focus();
    return stop;
  });

  const unnarrowedTop = useRef(0);
  useLayoutEffect(() => {
    unnarrowedTop.current = 0;
  }, [arrangement]);
  const guess = columns.some(({ style }) => style === 'prose') ? 64 : 28;
  const { start, end, scrollTo } = useWindow(roving.ref, lines, guess, cannotScroll);
  useLayoutEffect(() => {
    if (roving.ref.current) roving.ref.current.scrollTop = narrowed ? 0 : unnarrowedTop.current;
    // The rows of a hover may come after a boxful of those of the selection.
    const line = narrowed?.newest === undefined ? -1 : lines.indexOf(narrowed.newest);
    if (line > 0) scrollTo(line, 0.3);
  }, [narrowed, arrangement]);
  useLayoutEffect(() => {
    afterRender.current?.();
    afterRender.current = undefined;
  });

  const wanted = revealed.value;
  useLayoutEffect(() => {
    const line = wanted === undefined ? -1 : lines.indexOf(rows.rowOf(wanted));
    if (line >= 0) scrollTo(line, 0.4);
  }, [wanted]);

  // A cell costs far more in the HTML than in the snapshot.
  const width = columns.reduce((sum, { style }) => sum + (style === 'prose' ? 4 : 1), 1);
  const most = Math.min(500, Math.ceil((region === 'output' ? 6000 : 1200) / width));
  const last = cannotScroll ? Math.min(end, most) : end;
  const onScroll = ({ currentTarget }: { currentTarget: HTMLElement }) => {
    if (!narrowed) unnarrowedTop.current = currentTarget.scrollTop;
  };
  return (
    <>
      <div class="hw-table-scroll" onScroll={onScroll} {...roving}>
        <table
          // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: ARIA's grid pattern is built on a table.
          role="grid"
          aria-rowcount={lines.length + 1}
          aria-label={`Table of ${rows.names.slice(0, 3).join(', ')}`}
        >
          <thead>{heading}</thead>
          <tbody class="hw-table-gap" />
          <tbody>{lines.slice(start, last).map((line, at) => drawLine(line, start + at))}</tbody>
          <tbody class="hw-table-gap" />
        </table>
      </div>
      {last < end && (
        <aside class="hw-view-note" role="note">
          Only the first {amount(last)} rows are shown {isStatic ? 'until scripts run' : 'in print'}.
        </aside>
      )}
    </>
  );
}
