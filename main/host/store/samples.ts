import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type Sample, StudioFailure } from '../../../common/studio/index.ts';
import { explained } from '../files/failures.ts';

export const sampleName = ({ file }: Pick<Sample, 'file'>): string => file.split('/')[0];

export async function listSamples(samples: string): Promise<Sample[]> {
  const index: (Omit<Sample, 'file'> & { path: string })[] = JSON.parse(
    await readFile(join(samples, 'index.json'), 'utf8'),
  );
  return index.map(({ path, title, description }) => ({ file: path, title, description }));
}

/** By content, since an installed file's read-only mode must not come along. What is already there is kept. */
async function copyMissing(from: string, to: string): Promise<void> {
  await mkdir(to, { recursive: true });
  for (const entry of await readdir(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) await copyMissing(source, target);
    else if (!existsSync(target)) await writeFile(target, await readFile(source));
  }
}

/** The document in the author's own copy of a sample. To start afresh, they delete it. */
export async function copySample(samples: string, documents: string, file: string): Promise<string> {
  if (!(await listSamples(samples)).some((sample) => sample.file === file)) {
    throw new StudioFailure('missing', `There is no sample ${file}.`);
  }
  const copies = join(documents, 'Samples');
  const name = sampleName({ file });
  if (existsSync(join(copies, file))) return join(copies, file);
  await explained(name, `copied to ${copies}`, async () => {
    if (existsSync(join(copies, name))) return copyMissing(join(samples, name), join(copies, name));
    await mkdir(copies, { recursive: true });
    // Under a hidden name until it is whole, so that a full disk leaves no half of a sample to be opened next time.
    const partial = await mkdtemp(join(copies, '.copying-'));
    try {
      await copyMissing(join(samples, name), join(partial, name));
      await rename(join(partial, name), join(copies, name));
    } finally {
      await rm(partial, { recursive: true, force: true });
    }
  });
  return join(copies, file);
}
