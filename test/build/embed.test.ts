import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';

test('embed.js is at most 6.3 kB gzipped, and loads nothing else', () => {
  const script = readFileSync('dist/client/embed.js');
  expect(gzipSync(script, { level: 9 }).length).toBeLessThanOrEqual(6300);
  expect(String(script)).not.toMatch(/\b(import|require)\b/);
});

test('both exports can be imported and rendered on a server', () => {
  const program = `
    import 'offer-wizard/embed';
    import { OfferWizard } from 'offer-wizard/react';
    import { createElement } from 'react';
    import { renderToString } from 'react-dom/server';
    const props = { offer: 'aB3', baseUrl: 'https://wizard.example.com', getToken: () => 'secret' };
    process.stdout.write(renderToString(createElement(OfferWizard, props)));`;
  expect(String(execFileSync(process.execPath, ['--input-type=module', '--eval', program]))).toBe(
    '<offer-wizard offer="aB3" base-url="https://wizard.example.com"></offer-wizard>',
  );
});
