// Answers each line of standard input with one run of a document, by the job that the studio's worker runs.
import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { defaultLimits } from '../../common/limits.ts';
import { highlight, Snapshot, valueJson } from '../../common/snapshot/index.ts';
import { decodeFrame } from '../../common/studio/frame.ts';
import { run } from '../../main/host/worker/run-jobs.ts';

const [root, name] = process.argv.slice(2);
let id = 0;

createInterface({ input: process.stdin }).on('line', () => {
  // A newer file is read and parsed again.
  utimesSync(join(root, `${name}.json`), new Date(), new Date());
  let vertices = 0;
  const interrupted = (progress) => {
    vertices = progress?.vertices ?? vertices;
    return false;
  };

  const began = performance.now();
  const { frame } = run({ root, path: `${name}.fld`, buffers: {}, limits: defaultLimits, id: id++ }, interrupted);
  const { snapshot: data, diagnostics, parsed } = decodeFrame(frame.buffer).value;
  const ms = performance.now() - began;

  if (!data || parsed.length !== 1) throw new Error(diagnostics[0]?.message ?? 'The data was not read.');
  const snapshot = new Snapshot(data);
  const { roleOf } = highlight(snapshot, [snapshot.output]);
  if (!roleOf(snapshot.inputs[0].place)) throw new Error('The snapshot highlights no input.');
  const value = JSON.parse(valueJson(snapshot, snapshot.output));
  const peakMegabytes = process.resourceUsage().maxRSS / 1024;
  console.log(JSON.stringify({ ms, value, vertices, kept: data.vertices.kind.length, peakMegabytes }));
});
