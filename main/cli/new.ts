import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, parse, relative, resolve, sep } from 'node:path';
import { DataFault } from '../../common/data.ts';
import { dataFormatOf } from '../data/index.ts';
import { systemReason } from '../export/system-reason.ts';
import { starterText } from '../host/starter.ts';
import { requireFile } from './document.ts';
import { Failure, WrongCall } from './faults.ts';
import type { Jobs } from './jobs.ts';
import { printLines, progress } from './output.ts';

function textFor(file: string, { data, limits }: Jobs['new']): string {
  if (data === undefined) return starterText();
  requireFile(data);
  progress(`Reading ${data}`);
  const path = relative(dirname(resolve(file)), data).replaceAll(sep, '/');
  try {
    return starterText({ path, bytes: readFileSync(data) }, limits);
  } catch (error) {
    if (error instanceof DataFault) throw new Failure(error.message, error.hint);
    throw (error as NodeJS.ErrnoException).syscall
      ? new Failure(`${data} could not be read: ${systemReason(error)}.`)
      : error;
  }
}

/** As it would be typed in a shell. */
const quoted = (word: string) => (/^[\p{L}\p{N}_./\\:-]+$/u.test(word) ? word : `"${word}"`);

export function newDocument(job: Jobs['new']): void {
  // `headwater new sales.csv` can mean only one thing.
  const isData = job.data === undefined && dataFormatOf(job.file ?? '');
  const [name, data] = isData ? [undefined, job.file] : [job.file, job.data];
  const stem = (
    name ?? (data === undefined ? 'document' : data.slice(0, data.length - parse(data).ext.length))
  ).replace(/\.fld$/i, '');
  if (stem === '' || /[\\/]$/.test(stem)) throw new WrongCall('The document needs a name, such as report.fld.');
  const file = `${stem}.fld`;
  const text = textFor(file, { ...job, data });
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text, { flag: 'wx' });
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === 'EEXIST' && syscall === 'open')
      throw new WrongCall(`${file} already exists.`, 'Give the new document another name.');
    throw new Failure(`${file} could not be written: ${systemReason(error)}.`);
  }
  printLines([`Wrote ${file}. Open it with:`, `  headwater studio ${quoted(file)}`]);
}
