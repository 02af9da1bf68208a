import { readdirSync } from 'node:fs';

/** The built scripts and stylesheets, by their paths under `assets/`. */
export const assetNames = () =>
  readdirSync('dist/client/assets', { recursive: true, encoding: 'utf8' }).filter((name) =>
    /\.(js|css)$/.test(name),
  );
