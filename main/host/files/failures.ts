import { basename } from 'node:path';
import { DataFault } from '../../../common/data.ts';
import { type FailureCode, StudioFailure } from '../../../common/studio/index.ts';

const denied: [FailureCode, string] = ['read-only', 'you do not have permission, or another program has locked it'];

const causes: Record<string, [FailureCode, string]> = {
  ENOENT: ['missing', 'there is no such file or folder'],
  ENOTDIR: ['missing', 'part of its path is a file, not a folder'],
  EEXIST: ['exists', 'that name is already taken'],
  EISDIR: ['refused', 'it is a folder'],
  ENOSPC: ['disk-full', 'the disk is full'],
  EDQUOT: ['disk-full', 'your share of the disk is full'],
  EFBIG: ['disk-full', 'the disk does not allow a file that large'],
  EROFS: ['read-only', 'the disk is read-only'],
  EACCES: denied,
  EPERM: denied,
  EBUSY: ['read-only', 'another program is using it'],
  ENAMETOOLONG: ['refused', 'its name is too long'],
  ELOOP: ['refused', 'its links go round in a circle'],
  ERR_INVALID_ARG_VALUE: ['refused', 'its name has a character that no file name may have'],
};

export const errorCode = (error: unknown): string => (error as NodeJS.ErrnoException | undefined)?.code ?? '';

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Says in the author's words why a file could not be `done`, such as "saved". */
export function fileFailure(error: unknown, path: string, done: string): StudioFailure {
  if (error instanceof StudioFailure) return error;
  const [code, cause] = causes[errorCode(error)] ?? ['failed', messageOf(error)];
  return new StudioFailure(code, `${basename(path)} could not be ${done}: ${cause}.`);
}

export async function explained<Result>(path: string, done: string, action: () => Promise<Result>): Promise<Result> {
  try {
    return await action();
  } catch (error) {
    throw fileFailure(error, path, done);
  }
}

/** For `catch`: a file that is not there is undefined, and any other error stands. */
export function ifMissing(error: unknown): undefined {
  if (errorCode(error) !== 'ENOENT') throw error;
}

/** Any error as a page is told of it. */
export function failureOf(error: unknown): { code: FailureCode; message: string } {
  if (error instanceof StudioFailure) return { code: error.code, message: error.message };
  if (error instanceof DataFault) {
    return { code: 'refused', message: [error.message.replace(/[^.?]$/, '$&.'), error.hint].join(' ').trim() };
  }
  return { code: 'failed', message: `Headwater met a fault of its own: ${messageOf(error)}` };
}
