import AxeBuilder from '@axe-core/playwright';
import { command, edit, expect, output, pane, selectText, test } from '../studio/workbench.ts';
import {
  click,
  drawn,
  edgeLines,
  editorSelection,
  expectReadable,
  middleOf,
  node,
  openGraph,
  saved,
  settled,
  stage,
  status,
  tool,
} from './explorer.ts';

const cell = 'out(0)[1][2,2]';

test("the convolution's slice is the paper's figure, and selection is shared both ways", async ({
  page,
  workbench,
}) => {
  await workbench({ sample: 'convolution' });
  await openGraph(page);

  await test.step('it opens on the whole output', async () => {
    await expect(status(page)).toContainText('The whole output');
    expect(await edgeLines(page)).toContain('225 values -operand-> 25 values');
    await expectReadable(page);
  });

  await test.step('a click in the document gives its slice, in layers and groups', async () => {
    await output(page).locator(`[data-path="${cell}"]`).click();
    await expect(node(page, cell)).toHaveAttribute('aria-selected', 'true');
    await expect(node(page, /^85, made by sum/)).toBeAttached();
    await expectReadable(page);
    expect((await drawn(page)).titles.sort()).toEqual(['Output', 'image', 'kernel', 'weighted #12']);
    const inputs = await stage(page)
      .locator('[data-kind=input]')
      .evaluateAll((all) => all.map(({ dataset }) => dataset.node));
    const lit = await pane(page, 'document')
      .locator('[data-path][data-persistent=contributed]')
      .evaluateAll((all) => all.map(({ dataset }) => dataset.path));
    expect(inputs).toHaveLength(16);
    expect(inputs.sort()).toEqual(lit.filter((path) => /^(image|kernel)\[/.test(path)).sort());
    const chain = ['image[2,2]', '@weighted#12[1,1]', /^85,/, cell];
    const depths = await Promise.all(chain.map(async (name) => (await middleOf(node(page, name)))[1]));
    expect(depths).toEqual([...new Set(depths)].sort((a, b) => a - b));
    const lines = await edgeLines(page);
    expect(lines).toEqual(
      expect.arrayContaining(['9 -operand-> 45', '5 -operand-> 45', '45 -operand-> 85', '9 -operand-> 9']),
    );
    // A zero weight makes its pixel irrelevant.
    expect(lines.filter((line) => line.endsWith('-> 0'))).toEqual(['0 -operand-> 0', '0 -operand-> 0']);
  });

  await test.step('it saves the picture', async () => {
    const [png, dot, json] = [await saved(page, 'PNG'), await saved(page, 'DOT'), await saved(page, 'JSON')];
    expect([png.name, png.bytes.toString('latin1', 1, 4)]).toEqual(['convolution-graph.png', 'PNG']);
    expect(png.bytes.readUInt32BE(16)).toBeGreaterThan(800);
    const { version, nodes, edges } = JSON.parse(json.bytes.toString());
    expect([version, nodes.length, edges.length]).toEqual([1, 28, 27]);
    expect(dot.bytes.toString().match(/ -> /g)).toHaveLength(27);
  });

  await test.step('a click on a node selects it in the document and the editor, and the picture stays', async () => {
    await click(page, '@weighted#12[1,1]');
    await expect.poll(() => editorSelection(page)).toBe('pixel(r + i - 1, c + j - 1) * kernel ! (i, j)');
    await expect(status(page)).toContainText(/45 .* by \* pixel.* line 31/);
    await click(page, 'kernel[1,1]');
    await expect(pane(page, 'document').locator('[data-path="kernel[1,1]"]')).toHaveAttribute(
      'data-persistent',
      'selected',
    );
    await expect(node(page, 'kernel[1,1]')).toHaveAttribute('aria-selected', 'true');
    expect((await drawn(page)).nodes).toHaveLength(28);
  });

  await test.step("an input's slice runs downstream, and Back returns", async () => {
    await tool(page, 'Show only its slice').click();
    await expect(node(page, /^\d+ more, output/)).toBeAttached();
    await tool(page, 'Go back').click();
    await expect(node(page, /^85,/)).toBeAttached();
  });

  await test.step('it follows the theme, and passes axe in both', async () => {
    const fill = async () => (await drawn(page)).nodes[0].fill;
    const light = await fill();
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme });
      if (colorScheme === 'dark') await expect.poll(fill).not.toBe(light);
      expect((await new AxeBuilder({ page }).include('[data-pane=graph]').analyze()).violations).toEqual([]);
    }
  });

  await test.step('it follows an edit, and a value traced in the editor', async () => {
    await edit(page, '-3, 6', '-3, 5');
    await expect(node(page, 'kernel[1,1]')).toHaveAccessibleName(/^6,/);
    await selectText(page, 'dims(image)');
    await command(page, 'Trace the value at the cursor');
    await expect(status(page)).toContainText('Slice of @probe#0');
  });

  await test.step('enlarged, it is laid out again', async () => {
    await output(page).locator(`[data-path="${cell}"]`).click();
    await expect(node(page, cell)).toBeAttached();
    await tool(page, 'Enlarge the graph').click();
    await expect.poll(async () => (await stage(page).boundingBox()).height).toBeGreaterThan(600);
    await settled(page);
    await expectReadable(page);
  });
});

test('the first picture of an article on real data can be read', async ({ page, workbench }) => {
  await workbench({ sample: 'warming' });
  await openGraph(page);
  await expectReadable(page);
  expect((await drawn(page)).titles).toEqual(expect.arrayContaining(['temperatures', 'carbon', 'Output']));
});
