import { File, FileCode2, LayoutTemplate, Table2 } from 'lucide-preact';
import { isDataPath, isSourcePath } from '../state/tabs.ts';

const icons = { source: FileCode2, data: Table2, layout: LayoutTemplate, other: File };

export function FileIcon({ path }: { path: string }) {
  const kind = isSourcePath(path) ? 'source' : isDataPath(path) ? 'data' : /\.json$/i.test(path) ? 'layout' : 'other';
  const Icon = icons[kind];
  return <Icon class="wb-file-icon" data-kind={kind} size={15} aria-hidden="true" />;
}
