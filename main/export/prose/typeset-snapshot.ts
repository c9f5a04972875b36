import type { ProseNode } from '../../../common/prose.ts';
import type { SnapshotData } from '../../../common/snapshot/index.ts';
import { typeset } from './typeset.ts';

/** Only the latest snapshot's prose is kept: an edit changes one paragraph, and memory must stay level. */
let previous = new Map<string, ProseNode[]>();

/** Fills in the `prose` of each paragraph literal. An image's `path` is as written in `sourceFile`. */
export function typesetSnapshot(
  data: SnapshotData,
  readImage: (sourceFile: string, path: string) => Uint8Array | undefined,
): void {
  const current = new Map<string, ProseNode[]>();
  for (const { template } of data.constructors) {
    if (!template) continue;
    const key = JSON.stringify(template.texts);
    let readsFiles = false;
    template.prose =
      current.get(key) ??
      previous.get(key) ??
      typeset(template.texts, (path) => {
        readsFiles = true;
        return readImage(template.file, path);
      });
    // An image may change while the text stays the same.
    if (!readsFiles) current.set(key, template.prose);
  }
  previous = current;
}
