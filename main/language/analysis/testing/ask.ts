import { defaultLimits } from '../../../../common/limits.ts';
import { readData } from '../../../data/index.ts';
import { library } from '../../../runtime/index.ts';
import { check } from '../../index.ts';
import { answer } from '../index.ts';

export const data = {
  'sales.csv': 'region,year,amount,unit price\nNorth,2023,10,1.5\nSouth,2023,20,\nNorth,2024,30,2.5\n',
  'data/towns.json':
    '{ "towns": [{ "name": "Ely", "at": { "lat": 52.4, "lon": 0.3 } }, { "name": "Rye", "port": true }] }',
  'semi.csv': 'a;b\n1;2\n',
};

/** Asks about `main.fld`, or about whichever file has the cursor, `‸`. */
export function ask(source, kind, rest = {}) {
  const marked = { ...data, ...(typeof source === 'string' ? { 'main.fld': source } : source) };
  const file = Object.keys(marked).find((name) => marked[name].includes('‸')) ?? 'main.fld';
  const files = Object.fromEntries(Object.entries(marked).map(([name, text]) => [name, text.replace('‸', '')]));
  const effects = {
    readSource: (path) => files[path],
    listFiles: () => Object.keys(files),
    loadData: (format, path, options) =>
      files[path] && readData(format, path, new TextEncoder().encode(files[path]), options, defaultLimits).value,
  };
  const question = { kind, offset: marked[file].indexOf('‸'), ...rest };
  const result = answer(file, question, { effects, library, limits: defaultLimits, document: 'main.fld' });
  const textAt = ({ file, start, end }) => files[file].slice(start, end);
  const edited = (edits, name = file) =>
    edits
      .filter((edit) => edit?.span.file === name)
      .sort((a, b) => b.span.start - a.span.start)
      .reduce((text, edit) => text.slice(0, edit.span.start) + edit.text + text.slice(edit.span.end), files[name]);
  return { result, textAt, edited };
}

export const faultsOf = (text) =>
  check('main.fld', { readSource: (file) => (file === 'main.fld' ? text : undefined), library }).diagnostics.map(
    ({ message }) => message,
  );
