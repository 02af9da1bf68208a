import * as v from 'valibot';
import { ConfigSchema } from './config';

const BASE_PATH_MESSAGE = 'must be a path of letters, digits, "-", "_" and ".", such as "/offers/"';

/** A URL's host may hold characters that end a directive of a Content-Security-Policy, or act as a wildcard. */
export const isSafeInCsp = (origin: string): boolean => /^https?:\/\/[\w.:[\]-]+$/.test(origin);

/** The page's config, and the keys that only the server reads. */
export const ServerConfigSchema = v.object({
  ...ConfigSchema.entries,
  basePath: v.optional(
    v.pipe(
      v.string(BASE_PATH_MESSAGE),
      v.transform((path) => path.replace(/^\/?/, '/').replace(/\/?$/, '/')),
      v.regex(/^\/([\w-][\w.-]*\/)*$/, BASE_PATH_MESSAGE),
    ),
    '/',
  ),
});

export type ServerConfig = v.InferOutput<typeof ServerConfigSchema>;
