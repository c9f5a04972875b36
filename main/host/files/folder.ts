import { readlink, realpath } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { type Place, StudioFailure } from '../../../common/studio/index.ts';
import { ifMissing } from './failures.ts';

/** The way from `folder` down to `path` with forward slashes, or null if it is not below it. */
export function pathWithin(folder: string, path: string): string | null {
  const way = relative(folder, path);
  return isAbsolute(way) || way.split(sep)[0] === '..' ? null : way.replaceAll(sep, '/') || '.';
}

/** Where a write to `path` would land once every link is followed, even a link to something not yet there. */
export async function destinationOf(path: string): Promise<string> {
  const real = await realpath(path).catch(ifMissing);
  if (real !== undefined || dirname(path) === path) return real ?? path;
  const parent = await destinationOf(dirname(path));
  const target = await readlink(path).catch(() => undefined);
  return target === undefined ? join(parent, basename(path)) : destinationOf(resolve(parent, target));
}

export function labelOf(path: string): string {
  const way = process.platform === 'win32' ? null : pathWithin(homedir(), path);
  return way === null ? path : join('~', way);
}

const outside = (path: string, how: string) => new StudioFailure('outside', `${path} ${how} the opened folder.`);

/** The opened folder: the bounds of what a page may do unasked. `root` has no links in it. */
export class Folder {
  constructor(readonly root: string) {}

  /** The absolute form of a page's path. It may still be a link that leads out. */
  locate(path: string): string {
    const absolute = resolve(this.root, path);
    if (pathWithin(this.root, absolute) === null) throw outside(path, 'is outside');
    return absolute;
  }

  /** The real file that a write to a page's path would change. */
  async writable(path: string): Promise<string> {
    const destination = await destinationOf(this.locate(path));
    if (pathWithin(this.root, destination) === null) throw outside(path, 'is reached by a link that leads out of');
    return destination;
  }

  /** As `writable`, for making or moving the entry itself, and not what it may link to. */
  async entry(path: string): Promise<string> {
    const absolute = this.locate(path);
    if (absolute === this.root) throw new StudioFailure('refused', 'A file or folder needs a name.');
    return join(await this.writable(dirname(absolute)), basename(absolute));
  }

  place(path: string, kind: Place['kind']): Place {
    return { path, name: basename(path) || path, label: labelOf(path), kind, inside: pathWithin(this.root, path) };
  }
}
