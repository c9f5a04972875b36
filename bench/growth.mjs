// How the time of each job grows at ten times the size. Linear is about 10×, and quadratic about 100×.
import { bundled, here, median, output, rounded } from './measuring.mjs';

const shownFunctions = 5;

export default async function growth() {
  const lines = output(process.execPath, [await bundled('growth'), here('../dist')])
    .trim()
    .split('\n');
  const jobs = lines.map((line) => JSON.parse(line)).map((job) => ({ ...job, growth: job.large / job.small }));
  const functions = jobs.filter((job) => job.inLibrary).sort((a, b) => b.growth - a.growth);
  console.table(
    [...functions.slice(0, shownFunctions), ...jobs.filter((job) => !job.inLibrary)].map(
      ({ name, size, small, large, growth }) => ({
        job: name,
        size,
        ms: rounded(small),
        'ms at 10×': rounded(large),
        growth: rounded(growth, 1),
      }),
    ),
  );
  const typical = median(functions.map((job) => job.growth)).toFixed(1);
  console.log(
    `Of ${functions.length} library functions, the ${shownFunctions} that grew most are shown. The median grew ${typical}×.`,
  );
}
