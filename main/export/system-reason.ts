import { getSystemErrorMap } from 'node:util';

/** Why the system refused, in its own words and without a path: `no space left on device`. */
export function systemReason(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}
