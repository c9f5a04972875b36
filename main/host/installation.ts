import { join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };

/** Where the built program's own files are. */
export interface Installation {
  version: string;
  /** The studio's page. */
  studio: string;
  /** The folder of the worker's script and of what it reads. */
  dist: string;
  worker: string;
  samples: string;
}

/** Only Electron's main thread can see into the packaged archive, so electron-builder.yml unpacks the rest beside it. */
export function installationAt(dist: string): Installation {
  const unpacked = dist.replace(/([\\/]app\.asar)(?=[\\/])/, '$1.unpacked');
  return {
    version: manifest.version,
    studio: join(dist, 'studio'),
    dist: unpacked,
    worker: join(unpacked, 'worker.cjs'),
    samples: join(unpacked, '..', 'samples'),
  };
}
