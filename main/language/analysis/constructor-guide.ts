/** A field of a dictionary that a view or a loader reads. */
export interface Field {
  summary: string;
  required?: boolean;
  /** What it holds, where that has fields or choices of its own. */
  holds?: Expected;
}

/** What a place in a program is expected to hold. */
export type Expected =
  | { kind: 'fields'; fields: Record<string, Field> }
  | { kind: 'list'; element: Expected }
  | { kind: 'constructors'; names: string[] }
  /** The name of a column of the `rows` beside it. */
  | { kind: 'column' };

export interface ConstructorGuide {
  parameters: string[];
  /** Markdown. */
  summary: string;
  /** Its first argument. */
  takes?: Expected;
}

const fields = (all: Record<string, Field>): Expected => ({ kind: 'fields', fields: all });
const listOf = (element: Expected): Expected => ({ kind: 'list', element });
const required = (summary: string, holds?: Expected): Field => ({ summary, required: true, holds });
const axes = (summary: string, holds?: Expected) =>
  fields({ x: { summary: `${summary} the x axis.`, holds }, y: { summary: `${summary} the y axis.`, holds } });
const flag = (summary: string): Field => ({ summary, holds: { kind: 'constructors', names: ['True', 'False'] } });

const caption: Field = { summary: 'Words shown with it: a string or a paragraph.' };

const chart = {
  caption,
  labels: { summary: 'The titles of the axes: `{ x, y }`.', holds: axes('The title of') },
  size: {
    summary: 'In pixels: `{ width, height }`.',
    holds: fields({ width: { summary: 'In pixels.' }, height: { summary: 'In pixels.' } }),
  },
  tickLabels: {
    summary: '`{ x, y }`, each `Default` or `Rotated`.',
    holds: axes('`Default` or `Rotated`, for', { kind: 'constructors', names: ['Default', 'Rotated'] }),
  },
  legend: flag('Whether to show the legend.'),
};

const points = required(
  'A list of `{ x, y }`.',
  listOf(fields({ x: required('Its place across.'), y: required('Its height.') })),
);
const segment = fields({ y: required('The name of the series.'), z: required('The height.') });
const bar = fields({
  x: required('The name of the bar.'),
  segments: required('A list of `{ y, z }`.', listOf(segment)),
});

const view = (summary: string, all: Record<string, Field>): ConstructorGuide => ({
  parameters: ['fields'],
  summary,
  takes: fields(all),
});
const plain = (summary: string, ...parameters: string[]): ConstructorGuide => ({ parameters, summary });

export const constructorGuides: ReadonlyMap<string, ConstructorGuide> = new Map(
  Object.entries({
    True: plain('The Boolean for yes.'),
    False: plain('The Boolean for no.'),
    Nil: plain('The empty list, `[]`.'),
    Cons: plain('A list with one more element in front, `head :| tail`.', 'head', 'tail'),
    None: plain('No value, as in an empty cell of a data file.'),
    Some: plain('An option that holds a value.', 'value'),
    LT: plain('What `compare` gives when the first is less.'),
    EQ: plain('What `compare` gives when the two are equal.'),
    GT: plain('What `compare` gives when the first is greater.'),
    Pair: plain('Two values, `(first, second)`.', 'first', 'second'),
    Empty: plain('An empty binary tree.'),
    NonEmpty: plain('A node of a binary tree.', 'left', 'value', 'right'),
    FNum: plain('A finite number, where `Infty` is also possible.', 'number'),
    Infty: plain('Infinity, where `FNum` is also possible.'),
    Point: plain('A point in the plane.', 'x', 'y'),
    Default: plain('Tick labels set level.'),
    Rotated: plain('Tick labels set at an angle.'),
    Paragraph: plain('Words and values shown as prose. `f"""…"""` makes one.', 'items'),
    Text: plain('A string shown as text.', 'string'),
    Link: plain('Shows the words. Selecting them selects the value.', 'value', 'words'),
    MultiView: plain('A list of views, one under another.', 'views'),
    Row: plain('A list of views, side by side.', 'views'),
    Table: view('A table with its columns, order and groups chosen.', {
      rows: required('A list of dictionaries.'),
      columns: { summary: 'The names of the columns to show, in order.', holds: listOf({ kind: 'column' }) },
      sort_by: {
        summary: 'The column to sort by, with `-` before it for descending order.',
        holds: { kind: 'column' },
      },
      group_by: { summary: 'The column to group by.', holds: { kind: 'column' } },
      caption,
    }),
    BarChart: view('Bars, each a stack of segments.', {
      stackedBars: required('A list of `{ x, segments }`.', listOf(bar)),
      grouped: flag('Sets the segments side by side.'),
      ...chart,
    }),
    LineChart: view('Lines on shared axes.', {
      plots: required('A list of `LinePlot`s.', listOf({ kind: 'constructors', names: ['LinePlot'] })),
      ...chart,
    }),
    LinePlot: view('One line of a `LineChart`.', { points, name: { summary: 'Its name in the legend.' } }),
    ScatterPlot: view('A mark for each point.', { points, ...chart }),
  }),
);

const tableOptions = {
  header_row: { summary: 'The row that holds the names, a list of such rows, or 0 for none.' },
  last_row: { summary: 'The last row to read.' },
  skip_rows: { summary: 'A list of rows to leave out.' },
  decimal: { summary: 'The decimal mark: `"."` or `","`.' },
  day_first: flag('Whether `03/04/2024` is the third of April.'),
  missing: { summary: 'A list of the cells that mean `None`.' },
  types: { summary: 'From column names to `"text"`, `"number"`, `"date"` or `"boolean"`.' },
  rename: { summary: 'From column letters or names to new names.' },
};

/** The first argument of each loader that takes options. */
export const loaderOptions: ReadonlyMap<string, Expected> = new Map(
  Object.entries({
    load_csv_with: fields({
      separator: { summary: 'The text between cells.' },
      encoding: { summary: 'Such as `"windows-1250"`.' },
      pad_rows: flag('Fills short rows with `None`.'),
      ...tableOptions,
    }),
    load_xlsx_with: fields({ sheet: { summary: "A sheet's name, or its position from 1." }, ...tableOptions }),
  }),
);
