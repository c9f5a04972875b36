// Regenerates docs/images/ by following the tutorial in the built studio. Arguments are passed on to Playwright.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import UPNG from 'upng-js';

const images = 'docs/images';
const taken = mkdtempSync(join(tmpdir(), 'headwater-screenshots-'));
const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli');
const { status } = spawnSync(process.execPath, [playwright, 'test', 'e2e/publish/tutorial', ...process.argv.slice(2)], {
  env: { ...process.env, HEADWATER_SCREENSHOTS: taken },
  stdio: 'inherit',
});

mkdirSync(images, { recursive: true });
for (const name of readdirSync(taken)) {
  // A palette of 256 colours is enough for an interface, and a third of the size.
  const picture = UPNG.decode(readFileSync(join(taken, name)));
  const small = Buffer.from(UPNG.encode(UPNG.toRGBA8(picture), picture.width, picture.height, 256));
  writeFileSync(join(images, name), small);
  console.log(`${join(images, name)}: ${Math.round(small.length / 1000)} kB`);
}
rmSync(taken, { recursive: true });
process.exitCode = status ?? 1;
