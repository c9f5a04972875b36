import type { Advice } from '../report.ts';
import { spread } from './names.ts';

export const chartsHint = 'Charts are built in: `BarChart`, `LineChart` and `ScatterPlot`.';
const matrices = 'Matrices are built in, as `[| e for (i, j) in shape |]`, and `import lib.matrix` has more.';
const statistics = '`mean`, `median` and `stdev` are built in, and `import lib.stats` has more.';

/** What takes the place of each Python package. */
const packages = spread({
  'pandas polars csv': 'Read a table with `load_csv("file.csv")`. It is a list of dictionaries, one for each row.',
  'openpyxl xlrd': 'Read a workbook with `load_xlsx("file.xlsx")`.',
  json: 'Read JSON with `load_json("file.json")`.',
  numpy: matrices,
  'scipy statistics statsmodels sklearn': statistics,
  'matplotlib seaborn plotly altair bokeh': chartsHint,
  math: '`sqrt`, `exp`, `log`, `sin`, `cos`, `pi`, `floor` and `ceiling` need no import.',
  'itertools functools operator collections':
    '`foldl`, `scanl`, `zip`, `concat`, `group_on` and the like need no import.',
  'random time datetime os sys pathlib requests':
    'A document gives the same result each time, so its only contact with the world is `load_csv`, `load_json` and `load_xlsx`.',
  're string': 'For text there are `split`, `find_str`, `join`, `strip`, `lower` and `upper`.',
  'typing dataclasses': 'Fluid has no type annotations or classes. A record is a dictionary, such as `{ year: 2024 }`.',
});

export function pythonPackage(path: string): Advice | undefined {
  const [name] = path.split('.');
  const hint = packages.get(name);
  return hint ? { message: `\`${name}\` is a Python package, which Fluid cannot import.`, hint } : undefined;
}
