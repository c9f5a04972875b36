import { DataFault, type DataPreview } from '../../common/data.ts';
import { defaultLimits, type Limits } from '../../common/limits.ts';
import { dataFormatOf, previewData, readData } from '../data/index.ts';
import { fieldOf, loadDefinition, paragraphWords, stemOf, stringLiteral } from './spelling.ts';
import { type Column, type Subject, subjectOf } from './starter-subject.ts';

const withoutData = `# A document is definitions, then one expression: its output.
# Change a number and the page follows. Click a bar or a number to see where it came from.

@input
def orders: [
  { fruit: "Apples", crates: 12, price: 18 },
  { fruit: "Pears", crates: 7, price: 22 },
  { fruit: "Plums", crates: 9, price: 15 },
]

def takings(order):
  @doc(f"""{order.fruit}: {order.crates} crates at {order.price} each""")
  order.crates * order.price

MultiView([
  f"""
  # A first document

  These invented orders bring in {sum(map(takings, orders))} altogether.
  """,
  BarChart({
    caption: "Takings by fruit",
    stackedBars: [{ x: order.fruit, segments: [{ y: "Takings", z: takings(order) }] } for order in orders],
  }),
])
`;

const ownNames = ['row', 'group', 'groups', 'amounts', 'average', 'count'];

/** A guard that leaves out the rows where one of these columns is empty. */
function whereKnown(...columns: Column[]): string {
  const tests = columns.filter(({ missing }) => missing > 0).map(({ name }) => `${fieldOf('row', name)} != None`);
  return tests.length > 0 ? ` if ${tests.join(' and ')}` : '';
}

function barChart(rows: string, label: Column, measure?: Column): [definitions: string, view: string] {
  const guard = measure ? whereKnown(label, measure) : whereKnown(label);
  const groups = `def groups: group_on(lambda row: ${fieldOf('row', label.name)}, ${guard ? `[row for row in ${rows}${guard}]` : rows})`;
  const where = `where ${paragraphWords(label.name)} is {group.key}`;
  const [height, series, doc, value] = measure
    ? [
        'average',
        `Mean ${measure.name}`,
        `The mean of ${paragraphWords(measure.name)} ${where}`,
        `mean([${fieldOf('row', measure.name)} for row in group.rows])`,
      ]
    : ['count', 'Rows', `The number of rows ${where}`, 'length(group.rows)'];
  return [
    `${groups}\n\n# A @doc names a step. Click a bar, and its step appears.\ndef ${height}(group):\n  @doc(f"""${doc}""")\n  ${value}`,
    `BarChart({
    caption: ${stringLiteral(`${series} by ${label.name}`)},
    stackedBars: [{ x: ${label.type === 'text' ? 'group.key' : 'str(group.key)'}, segments: [{ y: ${stringLiteral(series)}, z: ${height}(group) }] } for group in groups],
  })`,
  ];
}

function pointChart(kind: 'line' | 'scatter', rows: string, x: Column, y: Column): string {
  const points = `[{ x: ${fieldOf('row', x.name)}, y: ${fieldOf('row', y.name)} } for row in ${rows}${whereKnown(x, y)}]`;
  return `${kind === 'line' ? 'LineChart' : 'ScatterPlot'}({
    caption: ${stringLiteral(`${y.name} by ${x.name}`)},
    labels: { x: ${stringLiteral(x.name)}, y: ${stringLiteral(y.name)} },
    ${kind === 'line' ? `plots: [LinePlot({\n      name: ${stringLiteral(y.name)},\n      points: ${points},\n    })]` : `points: ${points}`},
  })`;
}

function chartOf(rows: string, subject: Subject): [definitions: string, view: string] {
  switch (subject.chart) {
    case 'bar':
      return barChart(rows, subject.label, subject.measure);
    case 'line':
    case 'scatter':
      return ['', pointChart(subject.chart, rows, subject.x, subject.measure)];
    case 'histogram':
      return ['', 'histogram(12, amounts)'];
    case 'table':
      return ['', rows];
  }
}

/** Undefined for JSON that can be read but is not a table whose rows all have the same keys. */
function tableOf(path: string, bytes: Uint8Array, limits: Limits): DataPreview | undefined {
  if (dataFormatOf(path) !== 'json') return previewData(path, bytes, limits, Number.POSITIVE_INFINITY);
  const { value } = readData('json', path, bytes, {}, limits);
  try {
    const table = previewData(path, bytes, limits, Number.POSITIVE_INFINITY);
    const sizeOf = (row: unknown) => (row instanceof Map ? row.size : Object.keys(row as object).length);
    return (value as unknown[]).every((row) => sizeOf(row) === table.columns.length) ? table : undefined;
  } catch (error) {
    if (!(error instanceof DataFault)) throw error;
    return undefined;
  }
}

/** A first document that runs. `path` is the data file as the document should spell it. Throws a `DataFault`. */
export function starterText(data?: { path: string; bytes: Uint8Array }, limits = defaultLimits): string {
  if (!data) return withoutData;
  const table = tableOf(data.path, data.bytes, limits);
  const { name: rows, line } = loadDefinition(data.path, ownNames);
  const subject: Subject = table ? subjectOf(table) : { chart: 'table' };
  const { measure } = subject;
  const [definitions, view] = chartOf(rows, subject);
  const title = stemOf(data.path)
    .replace(/[_\s-]+/g, ' ')
    .trim()
    .replace(/^./u, (first) => first.toUpperCase());
  const sentences = [
    table
      ? `The data has {length(${rows})} ${table.rowCount === 1 ? 'row' : 'rows'}.`
      : 'This is the data as it was read.',
    measure &&
      `In it, ${paragraphWords(measure.name)} runs from {minimum(amounts)} to {maximum(amounts)}, with a mean of {mean(amounts)}.`,
    measure && 'Click a number to see the cells behind it.',
  ];
  const blocks = [
    line,
    measure && `def amounts: [${fieldOf('row', measure.name)} for row in ${rows}${whereKnown(measure)}]`,
    definitions,
    `MultiView([\n  f"""\n  # ${paragraphWords(title || 'Data')}\n\n  ${sentences.filter(Boolean).join('\n  ')}\n  """,\n  ${view},\n])`,
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
