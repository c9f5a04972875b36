/** Columns repeat their cells, and looking one up is quicker than reading it again. */
export function remembering<Cell, T>(read: (cell: Cell) => T): (cell: Cell) => T {
  const known = new Map<Cell, T>();
  return (cell) => {
    if (known.size >= 4096) return read(cell);
    if (!known.has(cell)) known.set(cell, read(cell));
    return known.get(cell) as T;
  };
}
