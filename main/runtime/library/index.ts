import type { LibraryEntry } from '../../../common/library-entry.ts';
import type { FunctionTerm } from '../../language/core.ts';
import { compileLibraryFunction } from '../../language/index.ts';
import { dataFiles } from './data-files.ts';
import type { LibraryDefinition } from './definition.ts';
import { dictionaries } from './dictionaries.ts';
import { folds } from './folds.ts';
import { functions, pairsAndOptions } from './functions.ts';
import { listAccess, listSearch } from './list-access.ts';
import { listBuilding } from './list-building.ts';
import { listOrdering } from './list-ordering.ts';
import { matrices, matrixModule } from './matrices.ts';
import { numbers } from './numbers.ts';
import { statistics, statsModule } from './statistics.ts';
import { strings } from './strings.ts';

const definitions: LibraryDefinition[] = [
  dataFiles,
  numbers,
  strings,
  listAccess,
  listSearch,
  listBuilding,
  listOrdering,
  folds,
  statistics,
  dictionaries,
  matrices,
  pairsAndOptions,
  functions,
  matrixModule,
  statsModule,
].flat();

/** Every name that a program can use, in the order of the reference page. */
export const library: LibraryEntry[] = definitions.filter(({ name }) => !name.startsWith('_'));

const byName = new Map(definitions.map((definition) => [definition.name, definition]));

export function definitionNamed(name: string): LibraryDefinition {
  const definition = byName.get(name);
  if (!definition) throw new Error(`The library has no ${name}.`);
  return definition;
}

const terms = new Map<string, FunctionTerm>();

/** Functions written in Fluid are parsed on first use, so a short program starts quickly. */
export function termOf({ name, source }: { name: string; source: string }): FunctionTerm {
  let term = terms.get(name);
  if (!term) {
    term = compileLibraryFunction(`lib/${name}.fld`, source.trimStart(), definitions);
    terms.set(name, term);
  }
  return term;
}
