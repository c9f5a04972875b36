import type { EmbeddedData, PreparedExport } from '../export/index.ts';

type Column = EmbeddedData['columns'][number];

const sizeText = (bytes: number) =>
  bytes < 999_500 ? `${Math.round(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(2)} MB`;

/** Quoted where a list would otherwise be misread. */
const nameText = (name: string) => (/^$|[,"\p{Cc}]|^\s|\s$/u.test(name) ? JSON.stringify(name) : name);

const line = (label: string, names: readonly string[]) =>
  names.length > 0 ? [`${label} ${names.map(nameText).join(', ')}`] : [];

function dataLines({ file, rows, columns }: EmbeddedData): string[] {
  const named = (test: (column: Column) => boolean) => columns.filter(test).map(({ name }) => name);
  return [
    `  data: ${nameText(file)}, ${rows.toLocaleString('en')} ${rows === 1 ? 'row' : 'rows'}`,
    ...line(
      '    embedded:',
      named(({ embedded }) => embedded),
    ),
    ...line(
      '    left out:',
      named(({ embedded }) => !embedded),
    ),
  ];
}

/** Tells the author all that the page holds. */
export function exportReport({ data, sources, images, details }: PreparedExport, to: string, bytes: number): string[] {
  const anyLeftOut = data.some(({ columns }) => columns.some(({ embedded }) => !embedded));
  return [
    `Wrote ${to} (${sizeText(bytes)})`,
    ...(details.sources ? line('  source:', sources) : ['  source: left out']),
    ...line('  images:', images),
    ...data.flatMap(dataLines),
    ...(anyLeftOut ? ['Nothing used the columns that were left out. To embed one, add --keep COLUMN.'] : []),
  ];
}
