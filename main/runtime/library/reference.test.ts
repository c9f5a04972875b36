import { expect, test } from 'vitest';
import { library } from './index.ts';

const introduction = `# Library

<!-- Generated from main/runtime/library by \`npm run docs\`. -->

Everything here is always in scope, except the last two sections, which need \`import lib.matrix\` or \`import lib.stats\`.
Functions are curried, so \`map(get("n"), rows)\` works. The editor shows these same entries on hover.

\`reverse\`, \`concat\`, \`nub\`, \`group_on\` and \`dict\` take linear time, and the sorts n log n. \`insert\` and \`matrixUpdate\`
take logarithmic time. \`len(xs)\` and \`xs[i]\` walk a list once and then remember it. \`xs ++ ys\` copies \`xs\`, so in a fold
use \`x :| so_far\` and reverse the result.
`;

const cell = (text) => text.replaceAll('|', '\\|');

function row({ name, parameters, summary, example }) {
  const signature = parameters ? `${name}(${parameters.join(', ')})` : name;
  return `| \`${signature}\` | ${cell(summary)} | ${example ? cell(`\`${example[0]}\` gives \`${example[1]}\``) : ''} |`;
}

test('docs/library.md is generated from the entries', async () => {
  const sections = [...new Set(library.map((entry) => entry.area))].map((area) => {
    const rows = library.filter((entry) => entry.area === area).map(row);
    return `## ${area}\n\n| Name | Gives | Example |\n|---|---|---|\n${rows.join('\n')}\n`;
  });
  await expect([introduction, ...sections].join('\n')).toMatchFileSnapshot('../../../docs/library.md');
});
