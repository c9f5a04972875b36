import { checkDocument } from '../host/run-document.ts';
import { CommandDocument } from './document.ts';
import type { Jobs } from './jobs.ts';
import { progress } from './output.ts';

export function check(job: Jobs['check']): void {
  const document = new CommandDocument(job);
  progress(`Checking ${job.file}`);
  document.readLayout();
  const { diagnostics, sources } = checkDocument(document.file, { root: document.root, limits: job.limits });
  document.diagnose(diagnostics, sources);
}
