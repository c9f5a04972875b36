/** Paths with forward slashes: relative (`a/b`), absolute (`/a/b`), on a drive (`C:/a`) or a share (`//host/a`). */

const rootOf = (path: string): string => /^(?:[A-Za-z]:\/|\/\/(?=[^/])|\/)/.exec(path)?.[0] ?? '';

export const isAbsolutePath = (path: string): boolean => rootOf(path) !== '';

/** The steps after the root, with `.` dropped and `..` left only at the start of a relative path. */
function stepsOf(path: string): string[] {
  const root = rootOf(path);
  const steps: string[] = [];
  for (const step of path.slice(root.length).split('/')) {
    if (step === '' || step === '.') continue;
    if (step !== '..') steps.push(step);
    else if (steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (root === '') steps.push(step);
  }
  return steps;
}

/** Joins and normalises. An absolute part replaces all before it. The empty path is `.`. */
export function joinPath(...parts: string[]): string {
  const path = parts
    .slice(Math.max(0, parts.findLastIndex(isAbsolutePath)))
    .filter((part) => part !== '')
    .reduce((joined, part) => (joined === '' || joined.endsWith('/') ? joined + part : `${joined}/${part}`), '');
  return rootOf(path) + stepsOf(path).join('/') || '.';
}

/** The folder that holds `path`: `.` for a bare name. */
export const folderOf = (path: string): string => joinPath(path, '..');

export const baseName = (path: string): string => stepsOf(path).at(-1) ?? '';

/** The way from `folder` to `path`, or `path` itself when they have different roots. */
export function relativePath(folder: string, path: string): string {
  if (rootOf(folder).toLowerCase() !== rootOf(path).toLowerCase()) return joinPath(path);
  const from = stepsOf(folder);
  const to = stepsOf(path);
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared += 1;
  return [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/') || '.';
}
