import { ifChosen } from '../graph/edges.ts';
import { constructNamed } from '../values/constructors.ts';
import { cellsOf, columnsVertex, expectMatrix, matrixUpdate, rowsVertex } from '../values/matrices.ts';
import { area } from './definition.ts';
import { sumOf } from './native/aggregates.ts';

const grid = '[| i * 2 + j + 1 for (i, j) in (2, 2) |]';

export const matrices = area('Matrices', {
  'dims(m)': {
    summary: 'The numbers of rows and columns, as a pair.',
    example: ['dims([| 0 for (i, j) in (2, 3) |])', '(2, 3)'],
    native: (g, site, matrix) => {
      const layout = expectMatrix(g, site, matrix);
      return constructNamed(
        g,
        site,
        'Pair',
        [rowsVertex(g, layout), columnsVertex(g, layout)],
        matrix,
        g.chosen(matrix),
      );
    },
  },
  'matrixUpdate(m, (i, j), value)': {
    summary: 'The matrix with one cell replaced.',
    example: ['matrixUpdate([| 0 for (i, j) in (1, 2) |], (0, 1), 5)', '[| [0, 5] |]'],
    native: matrixUpdate,
  },
});

export const matrixModule = area(
  'lib.matrix',
  {
    'matrix_sum(m)': {
      summary: 'The total of all the cells.',
      example: [`matrix_sum(${grid})`, '10'],
      native: (g, site, matrix) => {
        const layout = expectMatrix(g, site, matrix);
        return sumOf(g, site, cellsOf(g, layout), [
          rowsVertex(g, layout),
          columnsVertex(g, layout),
          ifChosen(g, matrix),
        ]);
      },
      notation: 'aggregate',
    },
    'mat_mul(a, b)': {
      summary: 'The matrix product. It is shown as an intermediate.',
      example: [`mat_mul(${grid}, [| 1 for (i, j) in (2, 1) |])`, '[| [3], [7] |]'],
      source: `
def mat_mul(a, b):
  def (rows, inner): dims(a)
  def (also, columns): dims(b)
  if inner != also: error(f"A matrix of {rows} by {inner} cannot be multiplied by one of {also} by {columns}.")
  else:
    @doc(f"""The product of two matrices""")
    [| sum([a ! (i, k) * b ! (k, j) for k in range(0, inner)]) for (i, j) in (rows, columns) |]`,
    },
    'convolve(image, kernel, edge)': {
      summary:
        "Centres the kernel on each cell, sums the products, and takes `quot` of the kernel's area. `edge` is `zero`, `wrap` or `extend`.",
      example: [`convolve(${grid}, [| 9 for (i, j) in (3, 3) |], zero)`, '[| [10, 10], [10, 10] |]'],
      source: `
def convolve(image, kernel, edge):
  def (height, width): dims(kernel)
  def up: height // 2
  def left: width // 2
  def area: height * width
  def offsets: range2d((0, 0), (height, width))
  def cell(r, c): sum([edge(r + i - up, c + j - left, image) * kernel ! (i, j) for (i, j) in offsets]) |quot| area
  [| cell(r, c) for (r, c) in dims(image) |]`,
    },
    'zero(i, j, image)': {
      summary: 'A cell, or 0 outside the matrix.',
      example: [`zero(-1, 0, ${grid})`, '0'],
      source: `
def zero(i, j, image):
  def (rows, columns): dims(image)
  image ! (i, j) if 0 <= i < rows and 0 <= j < columns else 0`,
    },
    'wrap(i, j, image)': {
      summary: 'A cell, as if the matrix were repeated in every direction.',
      example: [`wrap(-1, 0, ${grid})`, '3'],
      source: `
def wrap(i, j, image):
  def (rows, columns): dims(image)
  image ! (i % rows, j % columns)`,
    },
    'extend(i, j, image)': {
      summary: 'A cell, or the nearest one for a position outside the matrix.',
      example: [`extend(-1, 5, ${grid})`, '2'],
      source: `
def extend(i, j, image):
  def (rows, columns): dims(image)
  image ! (min(max(i, 0), rows - 1), min(max(j, 0), columns - 1))`,
    },
  },
  'lib.matrix',
);
