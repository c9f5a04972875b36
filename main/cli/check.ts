import { sourceReader } from '../host/run-document.ts';
import { check as checkSource } from '../language/index.ts';
import { library } from '../runtime/index.ts';
import { CommandDocument } from './document.ts';
import type { Jobs } from './jobs.ts';
import { progress } from './output.ts';

export function check(job: Jobs['check']): void {
  const document = new CommandDocument(job);
  progress(`Checking ${job.file}`);
  document.readLayout();
  const readSource = sourceReader(document.root);
  const { diagnostics, sources } = checkSource(document.file, { readSource, library, limits: job.limits });
  document.diagnose(diagnostics, sources);
}
