import { useMemo } from 'preact/hooks';
import type { TableSettings } from '../../../../common/layout.ts';
import { useReader } from '../../context.ts';
import { cellText, counted, exactText, shortened } from '../cell-text.ts';
import { isNone } from '../fields.ts';
import { markAttributes } from '../mark.tsx';
import { Branch } from '../tree.tsx';
import { type Column, longestUnwrapped } from './columns.ts';
import type { Group } from './order.ts';
import type { Rows } from './rows.ts';

const longestText = 5000;

interface HeadingProps {
  columns: readonly Column[];
  sort: TableSettings['sort'];
  /** Absent if the author has fixed the order. */
  onSort?: (sort: TableSettings['sort']) => void;
}

export function HeadingLine({ columns, sort, onSort }: HeadingProps) {
  return (
    <tr aria-rowindex={1}>
      <th scope="col" class="hw-table-index">
        <span class="hw-sr">Row</span>
      </th>
      {columns.map(({ name, style, width }) => {
        const order = sort?.column !== name ? undefined : sort.descending ? 'descending' : 'ascending';
        const next = order === 'descending' ? null : { column: name, descending: order === 'ascending' };
        return (
          <th key={name} scope="col" class={`hw-table-${style}`} style={`--width:${width}`} aria-sort={order}>
            <button
              type="button"
              tabIndex={-1}
              title={name.length > 40 ? name : undefined}
              aria-disabled={!onSort}
              onClick={() => onSort?.(next)}
            >
              <span>{name.trim() || '(no name)'}</span>
            </button>
          </th>
        );
      })}
    </tr>
  );
}

interface RowProps {
  rows: Rows;
  row: number;
  line: number;
  columns: readonly Column[];
}

export function RowLine({ rows, row, line, columns }: RowProps) {
  const context = useReader();
  const { snapshot } = rows;

  function drawCell({ index, style: usual, decimals }: Column) {
    const cell = rows.cell(row, index);
    if (cell === undefined) return <td tabIndex={-1} />;
    if (!snapshot.isCell(cell)) {
      return (
        <td tabIndex={-1} class="hw-table-nested">
          <section class="hw-tree">
            <Branch place={cell} room={rows.isLight ? 20 : 8} />
          </section>
        </td>
      );
    }
    const text = shortened(cellText(snapshot, cell, decimals), longestText);
    // The rows that sized the column may have missed this one.
    const style = text.length > longestUnwrapped ? 'prose' : usual;
    return (
      <td
        tabIndex={-1}
        class={`hw-table-${style}${isNone(snapshot, cell) ? ' hw-table-none' : ''}`}
        title={exactText(snapshot, cell, text)}
        {...markAttributes(context, cell)}
      >
        {style === 'prose' ? <div>{text}</div> : text}
      </td>
    );
  }

  // A row that stays in the window while it scrolls is not drawn again.
  const cells = useMemo(() => columns.map(drawCell), [context, rows, row, columns]);
  const selectRow = () => context.select([rows.place(row)], 'toggle');
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    selectRow();
  }
  return (
    <tr aria-rowindex={line + 2}>
      <th scope="row" class="hw-table-index" tabIndex={-1} onClick={selectRow} onKeyDown={onKeyDown}>
        {row + 1}
      </th>
      {cells}
    </tr>
  );
}

interface GroupProps {
  group: Group;
  name: string;
  line: number;
  span: number;
  open: boolean;
  onToggle(): void;
}

export function GroupLine({ group: { cell, count }, name, line, span, open, onToggle }: GroupProps) {
  const { snapshot } = useReader();
  return (
    <tr aria-rowindex={line + 2} class="hw-table-group">
      <td colSpan={span}>
        <button type="button" tabIndex={-1} aria-expanded={open} onClick={onToggle}>
          {shortened(name, 30)} <b>{cell === undefined ? 'None' : shortened(cellText(snapshot, cell), 80)}</b>{' '}
          {counted(count, 'row')}
        </button>
      </td>
    </tr>
  );
}
