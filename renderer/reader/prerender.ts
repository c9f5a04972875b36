// Built for Node, where the export calls it to put the document into the HTML itself.
import { renderToString } from 'preact-render-to-string';
import type { PageDetails } from '../../common/page.ts';
import { Snapshot, type SnapshotData } from '../../common/snapshot/index.ts';
import { staticReader } from './index.ts';

export const prerender = (data: SnapshotData, details: PageDetails): string =>
  renderToString(staticReader({ ...details, snapshot: new Snapshot(data) }));
