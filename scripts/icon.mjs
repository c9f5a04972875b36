// Draws main/desktop/icon.png from the studio's icon. Run it when that changes.
import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { launchOptions } from './browser.mjs';

const browser = await chromium.launch(launchOptions());
const page = await browser.newPage({ viewport: { width: 1024, height: 1024 } });
// The margin is the one that macOS leaves around its own icons.
await page.setContent(
  `<body style="margin: 100px; overflow: hidden">${readFileSync('renderer/studio/icon.svg', 'utf8')}`,
);
await page.screenshot({ path: 'main/desktop/icon.png', omitBackground: true });
await browser.close();
