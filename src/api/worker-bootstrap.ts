import * as v from 'valibot';
import { maybe, Seconds } from './lenient';

const ArtifactSchema = v.object({
  supported: v.boolean(),
  command: maybe(v.string()),
  cloud_init: maybe(v.string()),
  shell: maybe(v.string()),
});

export const WorkerBootstrapSchema = v.object({
  token: v.string(),
  expires_at: Seconds,
  command: v.string(),
  cloud_init: maybe(v.string()),
  /** By operating system, then by processor. */
  artifacts: maybe(v.record(v.string(), maybe(v.record(v.string(), maybe(ArtifactSchema))))),
});

export type WorkerBootstrap = v.InferOutput<typeof WorkerBootstrapSchema>;
