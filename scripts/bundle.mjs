// The two kinds of bundle in dist/. Each holds its dependencies, so an installed copy needs no others.
import { build } from 'esbuild';

const shared = { bundle: true, logLevel: 'warning', legalComments: 'none' };

export const bundleForNode = (options) =>
  build({
    ...shared,
    platform: 'node',
    format: 'cjs',
    target: 'node20',
    mainFields: ['module', 'main'],
    external: ['electron'],
    ...options,
  });

export const bundleForBrowser = (options) =>
  build({ ...shared, platform: 'browser', format: 'iife', target: 'es2022', minify: true, ...options });
