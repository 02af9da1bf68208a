import { readFile } from 'node:fs/promises';
import * as v from 'valibot';
import { type Config, ConfigSchema } from '../../api/config';

export async function readConfig(path: string): Promise<Config & { basePath: string }> {
  return { ...v.parse(ConfigSchema, JSON.parse(await readFile(path, 'utf8'))), basePath: '/' };
}
