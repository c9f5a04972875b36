import { baseName } from '../../common/file-path.ts';
import { dataFormatOf } from '../data/index.ts';
import { library } from '../runtime/index.ts';

// How the names of an author's files and columns are written in Fluid, whatever characters they hold.

const keywords = new Set('def if elif else match case for in lambda import and or not self out'.split(' '));

export const stringLiteral = (text: string): string => JSON.stringify(text);

export const fieldOf = (row: string, key: string): string =>
  /^[a-z][A-Za-z0-9_]*$/.test(key) && !keywords.has(key) ? `${row}.${key}` : `${row}[${stringLiteral(key)}]`;

/** Words in a paragraph. Any that Markdown or a splice could read as its own are spliced in as a string. */
export const paragraphWords = (text: string): string =>
  /^[\p{L}\p{N}]+(?:(?:[ _-]|, )[\p{L}\p{N}]+)*$/u.test(text) ? text : `{${stringLiteral(text.replace(/\s+/g, ' '))}}`;

export const stemOf = (path: string): string => baseName(path).replace(/\.[^.]*$/, '');

/** A name like `words` that shadows nothing in the library, and is none of `taken`. */
function nameLike(words: string, taken: readonly string[]): string {
  const letters = words
    .normalize('NFC')
    .toLowerCase()
    .match(/[\p{Ll}\p{Lo}0-9]+/gu) ?? ['data'];
  const joined = letters.slice(0, 4).join('_').replace(/^\d/, 'data_$&');
  const stem = keywords.has(joined) || library.some(({ name }) => name === joined) ? `${joined}_data` : joined;
  let name = stem;
  for (let count = 2; taken.includes(name); count++) name = `${stem}_${count}`;
  return name;
}

/** The definition that loads a data file, with `path` as the document spells it. */
export function loadDefinition(path: string, taken: readonly string[] = []): { name: string; line: string } {
  const name = nameLike(stemOf(path), taken);
  return { name, line: `def ${name}: load_${dataFormatOf(path) ?? 'csv'}(${stringLiteral(path)})` };
}
