import type { DataCell, DataPreview } from '../../common/data.ts';

export type Column = DataPreview['columns'][number];

/** What a first document draws, and the column of numbers that its paragraph describes. */
export type Subject =
  | { chart: 'bar'; label: Column; measure?: Column }
  | { chart: 'line' | 'scatter'; x: Column; measure: Column }
  | { chart: 'histogram'; measure: Column }
  | { chart: 'table'; measure?: undefined };

const mostBars = 30;
const mostPoints = 5000;

/** Numbers that name a time or a thing, which there is no sense in averaging. */
const namesTime = ({ name }: Column) => /(^|[^a-z])(year|yr|month|week|day)$/i.test(name);
const namesThing = ({ name }: Column) => /(^|[^a-z])(id|no|code|zip|index|rank)([^a-z]|$)/i.test(name);

const isNumeric = ({ type }: Column) => type === 'int' || type === 'float';

/** Chooses a chart from the types of a table's columns. `table` holds every row. */
export function subjectOf({ columns, rows }: DataPreview): Subject {
  const valuesOf = (column: Column): Set<DataCell> => {
    const at = columns.indexOf(column);
    return new Set(rows.map((row) => row[at]).filter((cell) => cell !== null));
  };
  const usable = columns.filter(({ missing }) => missing < rows.length / 2);
  const [measure, second] = usable.filter((column) => isNumeric(column) && !namesTime(column) && !namesThing(column));
  const time = usable.find((column) => column.type === 'date' || (isNumeric(column) && namesTime(column)));
  const isPlottable = rows.length > 2 && rows.length <= mostPoints;
  if (measure && time && isPlottable && valuesOf(time).size === rows.length) return { chart: 'line', x: time, measure };

  const labels = [...usable.filter(({ type }) => type === 'text' || type === 'boolean'), ...(time ? [time] : [])];
  const label = labels.find((column) => {
    const values = [...valuesOf(column)];
    const isShort = values.every((value) => String(value).length <= 60);
    return isShort && values.length > 1 && values.length <= (measure ? mostBars : Math.min(mostBars, rows.length - 1));
  });
  if (label) return { chart: 'bar', label, measure };
  if (second && isPlottable) return { chart: 'scatter', x: measure, measure: second };
  return measure ? { chart: 'histogram', measure } : { chart: 'table' };
}
