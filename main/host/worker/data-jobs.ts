import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import type { DataPreview } from '../../../common/data.ts';
import { megabyte, raiseLimitHint } from '../../../common/limits.ts';
import { StudioFailure } from '../../../common/studio/index.ts';
import { previewData } from '../../data/index.ts';
import { fileFailure } from '../files/failures.ts';
import { loadDefinition } from '../spelling.ts';
import { starterText } from '../starter.ts';
import type { JobContext } from './protocol.ts';

const previewRows = 200;

type DataJob = JobContext & { file: string };

function bytesOf({ file, limits }: DataJob): Uint8Array {
  try {
    const status = statSync(file);
    if (!status.isFile()) throw new StudioFailure('refused', `${basename(file)} is not an ordinary file.`);
    if (status.size <= limits.data * megabyte) return readFileSync(file);
    const refusal = `${basename(file)} is over the data limit of ${limits.data} MB. ${raiseLimitHint('data')}`;
    throw new StudioFailure('refused', refusal);
  } catch (error) {
    throw fileFailure(error, file, 'read');
  }
}

export const preview = (job: DataJob): DataPreview =>
  previewData(basename(job.file), bytesOf(job), job.limits, previewRows);

export const starter = (job: DataJob): string =>
  starterText({ path: basename(job.file), bytes: bytesOf(job) }, job.limits);

export const loadLine = ({ path, taken }: { path: string; taken: string[] }) => loadDefinition(path, taken);
