import { createHash } from 'node:crypto';
import { access, constants, readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { megabyte } from '../../../common/limits.ts';
import { decodeSource, encodeSource, type SourceFormat } from '../../../common/source-text.ts';
import { type FileContent, type FileVersion, type SaveResult, StudioFailure } from '../../../common/studio/index.ts';
import { Turns } from '../turns.ts';
import { ifMissing } from './failures.ts';
import { replaceFile } from './write.ts';

/** More than the editor can usefully hold. */
const largestMegabytes = 64;

const plainFormat: SourceFormat = { encoding: 'utf-8', bom: false, lineEnd: '\n' };

const versionOf = (bytes: Uint8Array): FileVersion => createHash('sha256').update(bytes).digest('base64url');

const refusal = (path: string, reason: string) => new StudioFailure('refused', `${basename(path)} ${reason}.`);

export async function readTextFile(path: string): Promise<{ content: FileContent; format: SourceFormat }> {
  const status = await stat(path);
  if (!status.isFile()) throw refusal(path, status.isDirectory() ? 'is a folder' : 'is not an ordinary file');
  if (status.size > largestMegabytes * megabyte)
    throw refusal(path, `is too large to edit: over ${largestMegabytes} MB`);
  const bytes = await readFile(path);
  const { text, ...format } = decodeSource(bytes);
  if (text.includes('\0') && !/\.fld$/i.test(path)) throw refusal(path, 'is not text');
  // The mode is read too, since an administrator has access to everything.
  const permitted = await access(path, constants.W_OK).then(
    () => (status.mode & 0o222) !== 0,
    () => false,
  );
  return { content: { text, version: versionOf(bytes), readOnly: !permitted }, format };
}

/** Reads and saves text, so that each file keeps its encoding and line ends and no outside change is lost. */
export class TextFiles {
  /** So that a file deleted while it is open is written again as it was. */
  private readonly formats = new Map<string, SourceFormat>();
  private readonly turns = new Turns();

  async read(path: string): Promise<FileContent> {
    const { content, format } = await readTextFile(path);
    this.formats.set(path, format);
    return content;
  }

  /** `expected` says whether the version on disk is one that the author means to replace. */
  save(path: string, text: string, expected: (version: FileVersion) => boolean): Promise<SaveResult> {
    return this.turns.take(async () => {
      const disk = await this.read(path).catch(ifMissing);
      if (disk?.text === text) return { outcome: 'saved', version: disk.version };
      if (disk && !expected(disk.version)) return { outcome: 'conflict', disk };
      if (disk?.readOnly)
        throw new StudioFailure('read-only', `${basename(path)} could not be saved: it is read-only.`);
      const bytes = encodeSource(text, this.formats.get(path) ?? plainFormat);
      await replaceFile(path, bytes);
      return { outcome: 'saved', version: versionOf(bytes) };
    });
  }
}
