import { type Stats, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, resolve } from 'node:path';
import { isForWriting, type PickPrompt, withExtension } from '../shell.ts';

export interface PickerView {
  folder: string;
  name: string;
  problem?: string;
  /** The file that the author is being asked about replacing. */
  replacing?: string;
}

function statusOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export function nearestFolder(path: string): string {
  const absolute = resolve(path);
  return statusOf(absolute)?.isDirectory() || dirname(absolute) === absolute
    ? absolute
    : nearestFolder(dirname(absolute));
}

/** What a submitted form comes to: an answer, or the next thing to show. The name may be a whole path. */
export function decide(
  { purpose, name: suggested = '' }: PickPrompt,
  form: URLSearchParams,
): { picked: string | null } | PickerView {
  if (form.has('cancel')) return { picked: null };
  const folder = nearestFolder(form.get('folder') ?? '');
  const name = form.get('entry') ?? form.get('name')?.trim() ?? '';
  const again = (problem: string) => ({ folder, name, problem });
  const named = resolve(folder, name.replace(/^~(?=$|[\\/])/, homedir));
  const status = statusOf(named);

  if (purpose === 'open-folder')
    return status?.isDirectory() ? { picked: named } : again(`There is no folder ${name}.`);
  if (name === '') return again(isForWriting(purpose) ? 'Give the file a name.' : 'Choose a file.');
  if (status?.isDirectory()) return { folder: named, name: suggested };
  if (!isForWriting(purpose)) return status?.isFile() ? { picked: named } : again(`There is no file ${name}.`);

  const target = withExtension(named, purpose);
  if (!statusOf(dirname(target))?.isDirectory()) return again(`There is no folder ${dirname(target)}.`);
  if (!statusOf(target) || form.get('replace') === target) return { picked: target };
  return { folder: dirname(target), name: basename(target), replacing: target };
}
