import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** An empty folder. `write` takes text, bytes or a value to save as JSON, and returns the path. */
export function tempFolder() {
  const path = mkdtempSync(join(tmpdir(), 'offer-wizard-'));
  const write = (name, content) => {
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
    writeFileSync(join(path, name), isRaw ? content : JSON.stringify(content));
    return join(path, name);
  };
  return { path, write, remove: () => rmSync(path, { recursive: true, force: true }) };
}
