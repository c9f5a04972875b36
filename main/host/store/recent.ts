import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import * as v from 'valibot';
import type { Place } from '../../../common/studio/index.ts';
import { StoredFile } from './stored-file.ts';

const mostPlaces = 12;

/** `folder` is the one that was open around it, and is opened with it again. */
const entry = v.object({ path: v.string(), folder: v.string() });

export type RecentEntry = v.InferOutput<typeof entry>;

export class RecentStore {
  private readonly file: StoredFile<{ places: RecentEntry[] }>;

  constructor(state: string) {
    this.file = new StoredFile(join(state, 'recent.json'), v.object({ places: v.array(entry) }), { places: [] });
  }

  /** Newest first. One that is missing is left out but remembered, as its drive may come back. */
  async list(): Promise<(RecentEntry & { kind: Place['kind'] })[]> {
    const { places } = (await this.file.read()).value;
    const found = await Promise.all(places.map(({ path }) => stat(path).catch(() => undefined)));
    return places.flatMap((place, at) =>
      found[at] ? { ...place, kind: found[at].isDirectory() ? 'folder' : 'file' } : [],
    );
  }

  /** A list that cannot be written is no reason to refuse to open a document. */
  async add(added: RecentEntry): Promise<void> {
    const withAdded = ({ places }: { places: RecentEntry[] }) => ({
      places: [added, ...places.filter(({ path }) => path !== added.path)].slice(0, mostPlaces),
    });
    await this.file.update(withAdded).catch(() => undefined);
  }
}
