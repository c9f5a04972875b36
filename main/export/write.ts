import { accessSync, constants, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import type { PreparedExport } from './prepare.ts';
import { systemReason } from './system-reason.ts';

/** The page was not written where it was asked for. If writing was tried, `cause` is the system's error. */
export class ExportRefusal extends Error {}

export const suggestedPageName = (document: string): string => `${document.replace(/\.fld$/i, '')}.html`;

function statusOf(path: string) {
  try {
    return statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

/** By identity, since links and case-blind file systems give one file many names. */
function isSameFile(one: string, other: string): boolean {
  const [a, b] = [statusOf(one), statusOf(other)];
  return one === other || (a !== undefined && a.ino !== 0n && a.ino === b?.ino && a.dev === b.dev);
}

/** Replaces `to` in one step, so that a failure leaves the earlier page whole. Returns the number of bytes. */
export function writePage(to: string, html: string, { ownFiles }: Pick<PreparedExport, 'ownFiles'>): number {
  const target = resolve(to);
  const existing = statusOf(target);
  if (existing?.isDirectory() || /[\\/]$/.test(to)) throw new ExportRefusal(`${to} is a folder, not a file.`);
  if (existing && !existing.isFile()) throw new ExportRefusal(`${to} is not an ordinary file.`);
  if (ownFiles.some((file) => isSameFile(file, target))) {
    throw new ExportRefusal(`${to} is one of the document's own files, and the page would replace it.`);
  }
  if (/\.(fld|csv|tsv|json|xlsx)$/i.test(target)) {
    throw new ExportRefusal(`${to} is named like a source or data file. A page's name should end in .html.`);
  }
  const bytes = Buffer.from(html);
  try {
    mkdirSync(dirname(target), { recursive: true });
    // Renaming over a file needs no leave from the file itself, but one that is read-only was made so on purpose.
    if (existing) accessSync(target, constants.W_OK);
    // The library's own write ignores a short count, and on a full disk would put half a page in place.
    writeFileAtomic.sync(target, '', { tmpfileCreated: (draft) => writeFileSync(draft, bytes) });
  } catch (cause) {
    throw new ExportRefusal(`${to} could not be written: ${systemReason(cause)}.`, { cause });
  }
  return bytes.length;
}
