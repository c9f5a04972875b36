import { readdirSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { DataFault, type DataFormat, type DataOptions, type LoadedData } from '../../common/data.ts';
import { baseName } from '../../common/file-path.ts';
import { type Limits, megabyte, raiseLimitHint } from '../../common/limits.ts';
import { decodeSource } from '../../common/source-text.ts';
import type { Buffers } from '../../common/studio/index.ts';
import { readData } from '../data/index.ts';
import type { DataCache } from './data-cache.ts';

/** A source file that is there but cannot be read. */
export class UnreadableSource extends Error {
  constructor(
    readonly file: string,
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

function cannotRead(file: string, error: unknown): string {
  const { code = 'unknown cause' } = error as NodeJS.ErrnoException;
  const causes: Record<string, string> = {
    EACCES: 'permission is denied',
    EPERM: 'permission is denied',
    EBUSY: 'another program has it open',
  };
  return `${baseName(file)} cannot be read: ${causes[code] ?? code}.`;
}

function statOf(path: string) {
  try {
    return statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

/** All that a run reads. Paths are relative to `root`, and unsaved text is read in place of the disk. */
export class DocumentFiles {
  /** Every file that was read or looked for. */
  readonly asked = new Set<string>();
  /** The data files that had to be parsed. */
  readonly parsed: string[] = [];

  constructor(
    private readonly root: string,
    private readonly limits: Limits,
    private readonly buffers: Buffers = {},
    private readonly cache?: DataCache,
  ) {}

  readSource = (file: string): string | undefined => {
    this.asked.add(file);
    if (Object.hasOwn(this.buffers, file)) return this.buffers[file];
    const path = resolve(this.root, file);
    const stat = statOf(path);
    if (!stat?.isFile()) return undefined;
    // The parser applies the limit to the text. This only keeps a huge file from being read first.
    if (stat.size > 4 * this.limits.source * megabyte) {
      throw new UnreadableSource(
        file,
        `${baseName(file)} is larger than the source limit of ${this.limits.source} MB.`,
        raiseLimitHint('source'),
      );
    }
    try {
      return decodeSource(readFileSync(path)).text;
    } catch (error) {
      throw new UnreadableSource(file, cannotRead(file, error));
    }
  };

  listFolder = (folder: string): string[] => {
    try {
      return readdirSync(resolve(this.root, folder));
    } catch {
      return [];
    }
  };

  loadData = (format: DataFormat, file: string, options: DataOptions): LoadedData | undefined => {
    this.asked.add(file);
    const { limits } = this;
    const path = resolve(this.root, file);
    const stat = statOf(path);
    if (!stat) return undefined;
    if (!stat.isFile())
      throw new DataFault(`${file} is ${stat.isDirectory() ? 'a folder, not a file' : 'not an ordinary file'}.`);
    if (stat.size > limits.data * megabyte) {
      const size = Math.ceil((Number(stat.size) / megabyte) * 10) / 10;
      throw new DataFault(
        `${baseName(file)} is ${size} MB, over the data limit of ${limits.data} MB.`,
        raiseLimitHint('data'),
      );
    }
    const read = () => {
      this.parsed.push(file);
      return readData(format, baseName(file), readFileSync(path), options, limits);
    };
    try {
      const key = JSON.stringify([format, path, options, limits.data, limits.nesting]);
      return this.cache?.get(key, [stat.ino, stat.size, stat.mtimeNs, stat.ctimeNs].join(), read) ?? read();
    } catch (error) {
      throw error instanceof Error && 'syscall' in error ? new DataFault(cannotRead(file, error)) : error;
    }
  };
}
