import { useReader } from '../../context.ts';
import { useBoxSelection } from '../box.ts';
import { cellText, exactText, sharedDecimals, shortened } from '../cell-text.ts';
import { markAttributes } from '../mark.tsx';
import { stepInGrid, useRoving } from '../roving.ts';
import { Branch } from '../tree.tsx';
import type { View } from '../view.ts';
import { type Cells, cellName, cellsOf, largestGrid, placesOf } from './cells.ts';
import { HeatMap } from './heat-map.tsx';

function Grid({ cells }: { cells: Cells }) {
  const context = useReader();
  const { snapshot } = context;
  const { first, rows, columns } = cells;
  const decimals = sharedDecimals(snapshot, placesOf(cells));
  const roving = useRoving<HTMLDivElement>((from, event) => {
    const cell = from.closest('td');
    const line = cell?.closest('tr');
    if (!cell || !line) return undefined;
    const [row, column] = stepInGrid(event, line.rowIndex, cell.cellIndex, rows, columns);
    return line.closest('table')?.rows[row].cells[column];
  });
  useBoxSelection(roving.ref);

  function drawCell(row: number, column: number) {
    const cell = first + row * columns + column;
    if (!snapshot.isCell(cell)) {
      return (
        <td tabIndex={-1}>
          <div class="hw-tree" data-roving>
            <Branch place={cell} room={largestGrid / rows / columns} />
          </div>
        </td>
      );
    }
    const text = cellText(snapshot, cell, decimals);
    const shown = shortened(text, 24);
    return (
      <td
        tabIndex={-1}
        class={Number(text) === 0 ? 'hw-matrix-zero' : undefined}
        aria-label={`${shown}, ${cellName(row, column)}`}
        title={shown === text ? exactText(snapshot, cell, text) : shortened(text, 1000)}
        {...markAttributes(context, cell)}
      >
        {shown}
      </td>
    );
  }

  return (
    <div class="hw-matrix">
      <div {...roving}>
        {/* biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: ARIA's grid pattern is built on a table. */}
        <table role="grid" aria-label={`${rows} by ${columns} matrix`}>
          <tbody>
            {Array.from({ length: rows }, (_, row) => (
              <tr key={row}>{Array.from({ length: columns }, (_, column) => drawCell(row, column))}</tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}

export const matrixView: View<Cells | undefined> = {
  matches: (snapshot, place) => cellsOf(snapshot, place) !== undefined,
  read: cellsOf,
  Draw({ model: cells }) {
    if (!cells || cells.rows === 0) return <div class="hw-view-note">This matrix is empty.</div>;
    return cells.rows * cells.columns > largestGrid ? <HeatMap cells={cells} /> : <Grid cells={cells} />;
  },
};
