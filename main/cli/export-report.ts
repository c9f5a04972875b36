import type { EmbeddedData, PreparedExport } from '../export/index.ts';

const sizeText = (bytes: number) =>
  bytes < 999_500 ? `${Math.round(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(2)} MB`;

function nameText(name: string): string {
  if (name === '') return '(cells under no key)';
  // Quoted where a list would otherwise be misread.
  return /[,"\p{Cc}]|^\s|\s$/u.test(name) ? JSON.stringify(name) : name;
}

const line = (label: string, names: readonly string[]) =>
  names.length > 0 ? [`${label} ${names.map(nameText).join(', ')}`] : [];

function dataLines({ file, rows, columns }: EmbeddedData): string[] {
  const names = (embedded: boolean) => columns.filter((column) => column.embedded === embedded).map(({ name }) => name);
  return [
    `  data: ${nameText(file)}, ${rows.toLocaleString('en')} ${rows === 1 ? 'row' : 'rows'}`,
    ...line('    embedded:', names(true)),
    ...line('    left out:', names(false)),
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
