import { area } from './definition.ts';
import { load } from './native/load.ts';

export const dataFiles = area('Data files', {
  'load_csv(path)': {
    summary: 'A CSV or TSV file as a list of rows, each a dictionary keyed by the header. An empty cell is `None`.',
    native: (g, site, path) => load(g, site, 'csv', 0, path),
  },
  'load_csv_with(options, path)': {
    summary: '`load_csv`, with a dictionary of options that settle what cannot be guessed.',
    native: (g, site, options, path) => load(g, site, 'csv', options, path),
  },
  'load_xlsx(path)': {
    summary: 'A worksheet of an Excel workbook as a list of rows, each a dictionary keyed by the header.',
    native: (g, site, path) => load(g, site, 'xlsx', 0, path),
  },
  'load_xlsx_with(options, path)': {
    summary: '`load_xlsx`, with a dictionary of options such as the sheet.',
    native: (g, site, options, path) => load(g, site, 'xlsx', options, path),
  },
  'load_json(path)': {
    summary: 'A JSON file as lists, dictionaries and cells. `null` is `None`.',
    native: (g, site, path) => load(g, site, 'json', 0, path),
  },
});
