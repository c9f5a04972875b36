import type { Highlight } from '../../../../common/snapshot/index.ts';
import type { Cells } from './cells.ts';

/** An outline around smaller cells would hide them, and there could be millions. */
const mostOutlinedEdges = 20_000;

/** 0 for a cell that is not lit, then 1 for consulted, 2 for the strong roles and 3 for selected. */
function strengths(lit: Highlight, { first, rows, columns }: Cells): Uint8Array | undefined {
  if (lit.selection.length === 0) return undefined;
  let found: Uint8Array | undefined;
  for (let at = 0; at < rows * columns; at++) {
    const role = lit.roleOf(first + at);
    if (!role) continue;
    found ??= new Uint8Array(rows * columns);
    found[at] = role === 'consulted' ? 1 : role === 'selected' ? 3 : 2;
  }
  return found;
}

/** The boundary of the cells that pass a test, as an SVG path with one unit for each cell. */
function boundary({ rows, columns }: Cells, inside: (at: number) => boolean): string {
  const edges: string[] = [];
  for (let at = 0; at < rows * columns && edges.length <= mostOutlinedEdges; at++) {
    if (!inside(at)) continue;
    const [x, y] = [at % columns, Math.floor(at / columns)];
    if (y === 0 || !inside(at - columns)) edges.push(`M${x} ${y}h1`);
    if (y === rows - 1 || !inside(at + columns)) edges.push(`M${x} ${y + 1}h1`);
    if (x === 0 || !inside(at - 1)) edges.push(`M${x} ${y}v1`);
    if (x === columns - 1 || !inside(at + 1)) edges.push(`M${x + 1} ${y}v1`);
  }
  return edges.length > mostOutlinedEdges ? '' : edges.join('');
}

/** The cells that pass a test, as one rectangle for each run along a row. */
function area({ rows, columns }: Cells, inside: (at: number) => boolean): string {
  let path = '';
  for (let y = 0; y < rows; y++) {
    for (let x = 0; x < columns; x++) {
      const start = x;
      while (x < columns && inside(y * columns + x)) x++;
      if (x > start) path += `M${start} ${y}H${x}v1H${start}z`;
    }
  }
  return path;
}

/** The shapes that show a highlight on a heat map, in the order of `overlayLayers`. */
export function overlayPaths(lit: Highlight, cells: Cells): string[] {
  const strength = strengths(lit, cells);
  if (!strength) return [];
  const strong = boundary(cells, (at) => strength[at] > 1);
  const [consulted, contributed, selected] = [1, 2, 3].map((level) => area(cells, (at) => strength[at] === level));
  return [consulted, contributed, selected, boundary(cells, (at) => strength[at] === 1), strong, strong];
}

export const overlayLayers = ['faint', 'strong', 'selected', 'faint-edge', 'halo', 'edge'];
