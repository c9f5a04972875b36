// Finds a Chromium for the tests and screenshots. Run as a script, it installs one if there is none.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';

export function findBrowser() {
  const onPath = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)),
  );
  return [process.env.HEADWATER_BROWSER, chromium.executablePath(), ...onPath].find((path) => path && existsSync(path));
}

export const launchOptions = () => ({
  executablePath: findBrowser(),
  args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'],
});

function install() {
  const canUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  const commands = [
    ...(canUseApt ? ['apt-get update -qq && apt-get install -y -qq chromium fonts-liberation fonts-dejavu-core'] : []),
    'npx playwright install chromium',
  ];
  for (const command of commands) {
    if (findBrowser()) return;
    spawnSync(command, { shell: true, stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
  }
  if (findBrowser()) return;
  console.error('No browser could be installed. Install Chromium, or set HEADWATER_BROWSER to its path.');
  process.exit(1);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) install();
