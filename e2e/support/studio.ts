import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect, type Page } from '@playwright/test';
import { commandFile, type Files, startProgram, writeFiles } from './command.ts';

export interface StudioOptions {
  /** Written into the folder before the studio starts. */
  files?: Files;
  /** The file to open. Without it the folder is opened, and the studio shows its welcome screen. */
  open?: string;
  /** Opens a copy of this sample, such as `convolution`. `folder` is then the copy's. */
  sample?: string;
  /** Written into HEADWATER_HOME, such as a `settings.json`. */
  home?: Files;
}

/** A running `headwater studio --browser`, on a temporary folder and with a HEADWATER_HOME of its own. */
export class Studio {
  /** Holds the other three, and is removed by `close`. */
  readonly base = realpathSync(mkdtempSync(join(tmpdir(), 'headwater-studio-')));
  readonly home = join(this.base, 'home');
  /** An empty folder that is not the opened one. */
  readonly elsewhere = join(this.base, 'elsewhere');
  readonly folder: string;
  /** With the token. It changes at each start. */
  url = '';
  private program?: ReturnType<typeof startProgram>;

  private constructor(private readonly options: StudioOptions) {
    this.folder = options.sample ? join(this.home, 'documents', 'Samples', options.sample) : join(this.base, 'work');
    for (const folder of [this.home, this.elsewhere, join(this.base, 'work')]) mkdirSync(folder);
    writeFiles(this.folder, options.files ?? {});
    writeFiles(this.home, options.home ?? {});
  }

  /** For a studio that several tests share: start it in `beforeAll`, and `close` it in `afterAll`. */
  static async start(options: StudioOptions = {}): Promise<Studio> {
    const studio = new Studio(options);
    await studio.restart();
    return studio;
  }

  /** Starts the host again on the same folder and home, killing it first if it is running. */
  async restart(): Promise<void> {
    await this.kill();
    const { sample, open = '' } = this.options;
    const what = sample ? ['--sample', sample] : [join(this.folder, open)];
    const args = [commandFile, 'studio', ...what, '--browser', '--port', '0', '--no-open'];
    const program = startProgram(process.execPath, args, this.base, { ...process.env, HEADWATER_HOME: this.home });
    this.program = program;
    this.url = await new Promise((resolve, reject) => {
      program.child.stdout.on(
        'data',
        () => program.outcome.stdout.endsWith('\n') && resolve(program.outcome.stdout.trim()),
      );
      program.ended.then(({ stderr }) => reject(new Error(`The studio did not start.\n${stderr}`)), reject);
    });
  }

  /** As a crash or a power cut would. */
  async kill(): Promise<void> {
    this.program?.child.kill('SIGKILL');
    await this.program?.ended;
  }

  async close(): Promise<void> {
    await this.kill();
    rmSync(this.base, { recursive: true, force: true, maxRetries: 3 });
  }

  path = (file: string): string => join(this.folder, file);
  has = (file: string): boolean => existsSync(this.path(file));
  read = (file: string): string => readFileSync(this.path(file), 'utf8');
  write = (files: Files): void => writeFiles(this.folder, files);
}

/** The file picker that the host draws inside the page. */
export const pickerOf = (page: Page) => page.frameLocator('iframe[src^="http://127.0.0.1"]');

/** Answers the open picker with a name in the folder that it shows, or with an absolute path. */
export async function pick(page: Page, path: string, { replace = false } = {}): Promise<void> {
  const name = pickerOf(page).getByLabel('Name');
  await name.fill(path);
  await name.press('Enter');
  if (replace) await pickerOf(page).getByRole('button', { name: 'Replace' }).click();
}

/** `openStudio` starts a studio, loads it in the test's page, and closes it after the test. */
export const test = base.extend<{ openStudio: (options?: StudioOptions) => Promise<Studio> }>({
  async openStudio({ page }, use) {
    const started: Studio[] = [];
    await use(async (options) => {
      const studio = await Studio.start(options);
      started.push(studio);
      await page.goto(studio.url);
      return studio;
    });
    await Promise.all(started.map((studio) => studio.close()));
  },
});

export { expect };
