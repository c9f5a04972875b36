import { DataFault } from '../../../common/data.ts';
import type { RequestOf, ResponseOf } from '../../../common/studio/index.ts';
import { type AnalysisEffects, answer } from '../../language/analysis/index.ts';
import { library } from '../../runtime/index.ts';
import { DataCache } from '../data-cache.ts';
import { DocumentFiles } from '../document-files.ts';
import { listTree } from '../files/tree.ts';
import { sourceReader } from '../run-document.ts';
import type { JobContext } from './protocol.ts';

const cache = new DataCache();

export function ask(job: RequestOf<'editor/ask'> & JobContext): ResponseOf<'editor/ask'> {
  const { root, limits, path, buffers, document = path, question } = job;
  const files = new DocumentFiles(root, limits, buffers, cache);
  const effects: AnalysisEffects = {
    readSource: sourceReader(root, buffers),
    listFiles() {
      const stored = listTree(root).entries.flatMap((entry) => (entry.kind === 'folder' ? [] : entry.path));
      return [...new Set([...stored, ...Object.keys(buffers)])];
    },
    loadData(format, file, options) {
      try {
        return files.loadData(format, file, options)?.value;
      } catch (error) {
        if (error instanceof DataFault) return undefined;
        throw error;
      }
    },
  };
  const result = answer(path, question, { effects, library, limits, document });
  // Most questions read no data, and those must not age it out of the cache.
  if (files.asked.size > 0) cache.endRun();
  return result;
}
