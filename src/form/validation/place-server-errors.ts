import { type Path, parsePointer } from '../../lib/pointer';
import type { Field } from '../model/field';
import { fieldAtPath, positionOf, trailTo } from '../model/find-field';
import type { FormError } from '../model/problem';
import { maskInText, secretsIn } from '../secrets/mask';

export interface ServerError {
  path: Path;
  message: string;
}

/** The path as sent, then with `a.b[0]` and `/a/b/0` split into parts. */
function pathCandidates(path: Path): Path[] {
  const split = path.flatMap((part) =>
    String(part).startsWith('/')
      ? parsePointer(String(part))
      : String(part)
          .split(/[.[\]]+/)
          .filter(Boolean),
  );
  return [path, split];
}

/** The field that shows a path. A redacted object's own fields are not drawn until it is replaced. */
function shownFieldAt(root: Field, path: Path): { field: Field; rest: Path } {
  const found = fieldAtPath(root, path);
  const trail = trailTo(root, found.field.id);
  const field = trail.find(({ awaitsReplacing }) => awaitsReplacing);
  return field ? { field, rest: path.slice(trail.indexOf(field) + 1) } : found;
}

function locate(root: Field, path: Path): { field: Field; rest: Path } | undefined {
  const marker = path.indexOf('field_values');
  const starts = marker >= 0 ? [marker + 1] : [...path.keys()];
  const found = starts
    .map((start) => ({ start, ...shownFieldAt(root, path.slice(start)) }))
    .filter(({ field }) => field !== root);
  // A field may itself be called `body`, so prefer the start that matches most of the path.
  const matchedLength = ({ start, rest }: { start: number; rest: Path }): number =>
    path.length - start - rest.length;
  return found.sort((a, b) => matchedLength(b) - matchedLength(a) || a.rest.length - b.rest.length)[0];
}

/** Puts each server error at its field, whatever prefix its path has, or else on the form as a whole. */
export function placeServerErrors(root: Field, errors: readonly ServerError[]): FormError[] {
  if (errors.length === 0) return [];
  // A server may quote the value that it refuses.
  const secrets = secretsIn(root.value ?? {}, positionOf(root));
  return errors.map(({ path, message }) => {
    const detail = maskInText(message, secrets);
    const found = pathCandidates(path).flatMap((candidate) => locate(root, candidate) ?? [])[0];
    const within = found?.rest.length && !found.field.secret ? found.rest : undefined;
    return { id: found?.field.id ?? '', problem: { code: 'server', detail }, within };
  });
}
