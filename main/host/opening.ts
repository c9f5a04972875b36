import { mkdir, realpath, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { explained } from './files/failures.ts';
import { pathWithin } from './files/folder.ts';

/** A folder with no links in its path, and the file in it to show first. */
export interface Opening {
  root: string;
  file: string | null;
}

/** A file opens in the first of `folders` that holds it, or else in its own folder. */
export function openingOf(path: string, folders: readonly string[] = []): Promise<Opening> {
  return explained(path, 'opened', async () => {
    if ((await stat(path)).isDirectory()) return { root: await realpath(path), file: null };
    // A linked document is opened where it really is, beside its data, and where it can be saved.
    const real = await realpath(path);
    const root = folders.find((folder) => pathWithin(folder, real) !== null) ?? dirname(real);
    return { root, file: pathWithin(root, real) };
  });
}

/** The author's folder of documents, made on first use. */
export async function openingOfDocuments(documents: string): Promise<Opening> {
  await explained(documents, 'made', () => mkdir(documents, { recursive: true }));
  return openingOf(documents);
}
