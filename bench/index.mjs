// Runs benchmarks by name, or the workloads alone: npm run bench -- [all | NAME…]. docs/performance.md has the method.
import { cpus } from 'node:os';

const known = ['workloads', 'start', 'growth', 'pages', 'typing', 'explorer', 'edits'];
const asked = process.argv.slice(2);
const names = asked.includes('all') ? known : asked.length > 0 ? asked : ['workloads'];

if (names.some((name) => !known.includes(name))) {
  console.error(`The benchmarks are ${known.join(', ')}, or all.`);
  process.exit(2);
}

console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0].model}`);
for (const name of names) {
  console.log(`\n${name}`);
  await (await import(`./${name}.mjs`)).default();
}
