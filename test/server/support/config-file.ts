import { onTestFinished } from 'vitest';
import { tempFolder } from '../../support/temp-folder';

export function configFile(content) {
  const folder = tempFolder();
  onTestFinished(folder.remove);
  return folder.write('config.json', content);
}
