import { type Dirent, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { TreeEntry } from '../../../common/studio/index.ts';
import { dataFormatOf } from '../../data/index.ts';
import { isHalfWritten } from './write.ts';

/** Keeps a studio that was opened on a home folder quick. */
export const mostEntries = 5000;

export const isHidden = (name: string): boolean =>
  /^(\.|~\$|#.*#$|(node_modules|__pycache__)$)|~$/.test(name) || isHalfWritten(name);

export function kindOfFile(name: string): TreeEntry['kind'] {
  if (/\.fld$/i.test(name)) return 'source';
  if (/\.layout\.json$/i.test(name)) return 'layout';
  return dataFormatOf(name) ? 'data' : 'other';
}

export interface Child {
  name: string;
  isFolder: boolean;
  isLink: boolean;
}

function leadsToFolder(folder: string, entry: Dirent): boolean {
  try {
    return (entry.isSymbolicLink() ? statSync(join(folder, entry.name)) : entry).isDirectory();
  } catch {
    return false;
  }
}

const byName = new Intl.Collator('en', { numeric: true });

/** What a folder shows: folders first, then in name order. */
export const childrenOf = (folder: string): Child[] =>
  readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !isHidden(name))
    .map((entry) => ({ name: entry.name, isFolder: leadsToFolder(folder, entry), isLink: entry.isSymbolicLink() }))
    .sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || byName.compare(a.name, b.name));

function readableChildrenOf(folder: string): Child[] {
  try {
    return childrenOf(folder);
  } catch {
    return [];
  }
}

/** It reads level by level, so what is cut off is the deepest. Links are listed and not entered. */
export function listTree(root: string, most = mostEntries): { entries: TreeEntry[]; truncated: boolean } {
  const contents = new Map<string, TreeEntry[]>();
  const folders = [''];
  let room = most;
  for (const folder of folders) {
    const children = readableChildrenOf(join(root, folder));
    const entries = children.slice(0, room).map(({ name, isFolder, isLink }): TreeEntry => {
      const path = folder ? `${folder}/${name}` : name;
      if (isFolder && !isLink) folders.push(path);
      return { path, kind: isFolder ? 'folder' : kindOfFile(name) };
    });
    contents.set(folder, entries);
    room -= children.length;
    if (room < 0) break;
  }
  const below = (folder: string): TreeEntry[] =>
    (contents.get(folder) ?? []).flatMap((entry) => [entry, ...below(entry.path)]);
  return { entries: below(''), truncated: room < 0 };
}
