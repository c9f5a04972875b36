import { studioHandler } from '../handler.ts';
import { Host, type HostOptions } from '../host.ts';
import { listenOnLoopback } from './loopback.ts';
import { Picker } from './picker.ts';

export interface ServedStudio {
  /** With the launch's token. */
  url: string;
  close(): Promise<void>;
}

/** The browser shell. The picker has a port, and so an origin, of its own, which puts it out of the page's reach. */
export async function serveStudio(options: Omit<HostOptions, 'shell'> & { port: number }): Promise<ServedStudio> {
  const studioServer = await listenOnLoopback(options.port);
  const pickerServer = await listenOnLoopback(0);
  const picker = new Picker(pickerServer, studioServer.origin, options.installation);
  const host = new Host({ ...options, shell: { kind: 'browser', pick: (prompt) => picker.pick(prompt) } });
  if (options.opening.file) await host.remember(options.opening);
  studioServer.serve(studioHandler(host, { base: studioServer.base, frames: pickerServer.origin }));
  return {
    url: studioServer.origin + studioServer.base,
    async close() {
      await Promise.all([host.close(), studioServer.close(), pickerServer.close()]);
    },
  };
}
