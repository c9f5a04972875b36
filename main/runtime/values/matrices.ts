import { Fault } from '../fault.ts';
import { addMany, choose, ifChosen, join, partOf } from '../graph/edges.ts';
import type { Graph } from '../graph/graph.ts';
import { CHOSEN, DERIVED, INT, MADE, MATRIX, SITE_SHIFT, type SiteId, type Vertex } from '../graph/vertex.ts';
import { argumentOf, expectPair } from './constructors.ts';
import { mismatch } from './mismatch.ts';
import { expectInt } from './scalars.ts';
import { Trie } from './trie.ts';

// A matrix's parts are the vertices of its two dimensions, the offset of its cells, and an index into the patches
// made by `matrixUpdate`, or -1.
const cellsAt = 2;
const patchAt = 3;
const headerSize = 4;

export const rowsVertex = (g: Graph, layout: number): Vertex => g.parts.items[layout];
export const columnsVertex = (g: Graph, layout: number): Vertex => g.parts.items[layout + 1];
export const rowCount = (g: Graph, layout: number): number => g.c(rowsVertex(g, layout));
export const columnCount = (g: Graph, layout: number): number => g.c(columnsVertex(g, layout));
export const cellCount = (g: Graph, layout: number): number => rowCount(g, layout) * columnCount(g, layout);

/** Makes room for the cells. The result is the matrix's layout: the offset of its parts. */
export function storeLayout(g: Graph, rows: Vertex, columns: Vertex, cells = g.c(rows) * g.c(columns)): number {
  const layout = g.parts.extend(headerSize + cells);
  const parts = g.parts.items;
  parts[layout] = rows;
  parts[layout + 1] = columns;
  parts[layout + cellsAt] = layout + headerSize;
  parts[layout + patchAt] = -1;
  return layout;
}

/** Where in `parts` a new matrix keeps a cell. */
export const cellSlot = (layout: number, index: number): number => layout + headerSize + index;

export function setCell(g: Graph, layout: number, index: number, value: Vertex): void {
  g.parts.items[cellSlot(layout, index)] = value;
}

/** The cell as it is stored, counting row by row. */
export function cellOf(g: Graph, layout: number, index: number): Vertex {
  const parts = g.parts.items;
  const patch = parts[layout + patchAt];
  return (patch < 0 ? undefined : g.tables.matrixPatches[patch].get(index)) ?? parts[parts[layout + cellsAt] + index];
}

export const cellsOf = (g: Graph, layout: number): Vertex[] =>
  Array.from({ length: cellCount(g, layout) }, (_, index) => cellOf(g, layout, index));

/** One of the two numbers in a shape or a position. */
export function coordinate(g: Graph, site: SiteId, pair: Vertex, index: number): Vertex {
  expectPair(g, site, pair, 'a pair such as (2, 3)');
  return partOf(g, site, pair, argumentOf(g, pair, index));
}

/** Starts a matrix comprehension. The next vertices are the row indexes, then the column indexes. */
export function beginMatrix(g: Graph, site: SiteId, rows: Vertex, columns: Vertex): number {
  const height = expectInt(g, site, rows);
  const width = expectInt(g, site, columns);
  if (height < 0 || width < 0)
    throw new Fault(site, `A matrix cannot be ${height} by ${width}.`, undefined, [rows, columns]);
  g.requireBytes(site, 4 * height * width + 16 * (height + width));
  for (let row = 0; row < height; row++) g.add(INT | DERIVED | (site << SITE_SHIFT), rows, 0, row);
  for (let column = 0; column < width; column++) g.add(INT | DERIVED | (site << SITE_SHIFT), columns, 0, column);
  return storeLayout(g, rows, columns);
}

export const endMatrix = (g: Graph, site: SiteId, control: Vertex, chosen: number, layout: number): Vertex =>
  g.add(MATRIX | MADE | chosen | (site << SITE_SHIFT), control, 0, layout);

/** Checks that a value is a matrix, and gives its layout. */
export function expectMatrix(g: Graph, site: SiteId, value: Vertex): number {
  if (g.kind(value) !== MATRIX) throw mismatch(g, site, 'a matrix', value);
  return g.c(value);
}

function cellIndex(g: Graph, site: SiteId, layout: number, i: Vertex, j: Vertex): number {
  const row = expectInt(g, site, i);
  const column = expectInt(g, site, j);
  const rows = rowCount(g, layout);
  const columns = columnCount(g, layout);
  if (row >= 0 && column >= 0 && row < rows && column < columns) return row * columns + column;
  const message = `There is no cell (${row}, ${column}) in a matrix of ${rows} by ${columns}.`;
  throw new Fault(site, message, 'Rows and columns are counted from 0.', [i, j]);
}

export function matrixLookup(g: Graph, site: SiteId, matrix: Vertex, i: Vertex, j: Vertex): Vertex {
  const layout = expectMatrix(g, site, matrix);
  const cell = cellOf(g, layout, cellIndex(g, site, layout, i, j));
  return choose(g, site, cell, join(g, site, i, j, ifChosen(g, matrix)));
}

export const matrixLookupPair = (g: Graph, site: SiteId, matrix: Vertex, pair: Vertex): Vertex =>
  matrixLookup(g, site, matrix, coordinate(g, site, pair, 0), coordinate(g, site, pair, 1));

export function matrixUpdate(g: Graph, site: SiteId, matrix: Vertex, pair: Vertex, value: Vertex): Vertex {
  const old = expectMatrix(g, site, matrix);
  const position = [coordinate(g, site, pair, 0), coordinate(g, site, pair, 1)];
  const { matrixPatches } = g.tables;
  const earlier = g.parts.items[old + patchAt];
  const patch = (earlier < 0 ? new Trie<Vertex>() : matrixPatches[earlier]).with(
    cellIndex(g, site, old, position[0], position[1]),
    value,
  );
  g.otherBytes += patch.bytesPerUpdate;
  const layout = storeLayout(g, rowsVertex(g, old), columnsVertex(g, old), 0);
  g.parts.items[layout + cellsAt] = g.parts.items[old + cellsAt];
  g.parts.items[layout + patchAt] = matrixPatches.push(patch) - 1;
  return addMany(g, site, MATRIX | CHOSEN, layout, { control: [matrix], consulted: position });
}
