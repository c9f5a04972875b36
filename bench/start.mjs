// What `headwater run` on a one-line file costs beyond starting Node.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { command, median, output, rounded, scratch } from './measuring.mjs';

function timed(args) {
  const began = performance.now();
  output(process.execPath, args);
  return performance.now() - began;
}

export default function start() {
  const file = join(scratch, 'one-line.fld');
  writeFileSync(file, 'sum(map(lambda x: x * 2, [1, 2, 3]))\n');
  const pairs = Array.from({ length: 15 }, () => [timed(['-e', '']), timed([command, 'run', file])]);
  const [bare, run] = [0, 1].map((side) => rounded(median(pairs.map((pair) => pair[side]))));
  console.table([{ 'node ms': bare, 'headwater run ms': run, 'difference ms': run - bare }]);
}
