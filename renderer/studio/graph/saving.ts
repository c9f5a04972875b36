import { baseName } from '../../../common/file-path.ts';
import { graphAsDot, graphAsJson } from '../../../common/studio/graph-files.ts';
import { download } from '../../reader/browser/download.ts';
import { png } from './drawing.ts';
import { scene } from './state.ts';

export const formats = ['png', 'dot', 'json'] as const;

/** Saves the picture as it stands, with whatever has been opened. */
export async function save(format: (typeof formats)[number]): Promise<void> {
  const shown = scene.peek();
  if (!shown) return;
  const written = (write: typeof graphAsDot, type: string) => new Blob([...write(shown.picture)], { type });
  const makers = {
    png,
    dot: () => written(graphAsDot, 'text/vnd.graphviz'),
    json: () => written(graphAsJson, 'application/json'),
  };
  const file = await makers[format]();
  if (file) download(`${baseName(shown.run.path).replace(/\.fld$/i, '')}-graph.${format}`, file);
}
