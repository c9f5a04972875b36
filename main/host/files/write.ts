import { mkdir, open, rm, writeFile } from 'node:fs/promises';
import { dirname, extname, join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { errorCode } from './failures.ts';

/** Replaces a file in one step, keeping its permissions. After a failure it is as it was. */
export async function replaceFile(path: string, content: Uint8Array | string, mode?: number): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  // The library makes a single write and ignores its count, so a disk that fills part way would go unnoticed.
  await writeFileAtomic(path, '', { mode, tmpfileCreated: (draft) => writeFile(draft, content) });
}

/** The name under which `replaceFile` writes before it renames. */
export const isHalfWritten = (name: string): boolean => /\.\w+\.\d{5,10}$/.test(name);

/** Fails with EEXIST rather than replace anything, and leaves no part of a file behind. */
export async function createFile(path: string, content: Uint8Array | string): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  const file = await open(path, 'wx');
  try {
    await file.writeFile(content).finally(() => file.close());
  } catch (error) {
    await rm(path, { force: true });
    throw error;
  }
}

/** Writes `name`, or `name-2` and so on if that is taken. An existing file that `serves` is used in its place. */
export async function createUnderFreeName(
  folder: string,
  name: string,
  content: Uint8Array | string,
  serves: (path: string) => Promise<boolean> = async () => false,
): Promise<string> {
  const extension = extname(name);
  for (let count = 1; ; count++) {
    const path = join(
      folder,
      count === 1 ? name : `${name.slice(0, name.length - extension.length)}-${count}${extension}`,
    );
    try {
      await createFile(path, content);
      return path;
    } catch (error) {
      if (errorCode(error) !== 'EEXIST' || (error as NodeJS.ErrnoException).syscall === 'mkdir') throw error;
      if (await serves(path)) return path;
    }
  }
}
