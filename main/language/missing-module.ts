import { joinPath } from '../../common/file-path.ts';
import { nearest } from './nearest.ts';
import type { Advice, Report } from './report.ts';
import type { ImportSyntax } from './syntax.ts';

const builtIn = ['lib.matrix', 'lib.stats'];
const charts = 'Charts are built in: `BarChart`, `LineChart` and `ScatterPlot`.';
const matrices = 'Matrices are built in, as `[| e for (i, j) in shape |]`, and `import lib.matrix` has more.';
const statistics = '`mean`, `median` and `stdev` are built in, and `import lib.stats` has more.';

/** What takes the place of each Python package. */
const packages = new Map(
  Object.entries({
    'pandas polars csv': 'Read a table with `load_csv("file.csv")`. It is a list of dictionaries, one for each row.',
    'openpyxl xlrd': 'Read a workbook with `load_xlsx("file.xlsx")`.',
    json: 'Read JSON with `load_json("file.json")`.',
    numpy: matrices,
    'scipy statistics statsmodels sklearn': statistics,
    'matplotlib seaborn plotly altair bokeh': charts,
    math: '`sqrt`, `exp`, `log`, `sin`, `cos`, `pi`, `floor` and `ceiling` need no import.',
    'itertools functools operator collections':
      '`foldl`, `scanl`, `zip`, `concat`, `group_on` and the like need no import.',
    'random time datetime os sys pathlib requests':
      'A document gives the same result each time, so its only contact with the world is `load_csv`, `load_json` and `load_xlsx`.',
    're string': 'For text there are `split`, `find_str`, `join`, `strip`, `lower` and `upper`.',
    'typing dataclasses':
      'Fluid has no type annotations or classes. A record is a dictionary, such as `{ year: 2024 }`.',
  }).flatMap(([names, hint]) => names.split(' ').map((name): [string, string] => [name, hint])),
);

export function pythonPackage(path: string): Advice | undefined {
  const [name] = path.split('.');
  const hint = packages.get(name);
  return hint ? { message: `\`${name}\` is a Python package, which Fluid cannot import.`, hint } : undefined;
}

/** Why an import was not found in any of `folders`. */
export function missingModule(
  { path, span }: ImportSyntax,
  folders: string[],
  report: Report,
  listFolder?: (folder: string) => string[],
): Advice {
  const python = pythonPackage(path.text);
  if (python) {
    const line = { start: span.start, end: span.end + Number(report.text[span.end] === '\n') };
    return { ...python, fixes: report.fix('Remove the import', [line, '']) };
  }
  if (path.text === 'lib.graphics') {
    return { message: "Headwater does not have Fluid's `lib.graphics`.", hint: charts };
  }
  const steps = path.text.split('.');
  const parents = steps.slice(0, -1);
  const neighbours = folders
    .flatMap((folder) => listFolder?.(joinPath(folder, ...parents)) ?? [])
    .filter((name) => name.endsWith('.fld'))
    .map((name) => [...parents, name.slice(0, -4)].join('.'));
  const near =
    (steps.at(-1) === 'fld' && parents.join('.')) ||
    nearest(path.text, [...neighbours, ...builtIn]) ||
    builtIn.find((name) => name === `lib.${path.text}`);
  const message = `There is no module \`${path.text}\`.`;
  if (near) return { message, hint: `Did you mean \`${near}\`?`, fixes: report.rewrite(path.span, near) };
  const where = folders.length > 1 ? 'beside this file or beside the document' : 'beside this file';
  return {
    message,
    hint: `It would be the file \`${steps.join('/')}.fld\`, ${where}. The built-in modules are \`lib.matrix\` and \`lib.stats\`.`,
  };
}
