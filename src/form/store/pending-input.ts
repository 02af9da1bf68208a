import { childPointer } from '../../lib/pointer';
import type { YamlReader } from '../files/create-yaml-reader';
import { readBox } from '../files/read-import';
import { typeYaml } from '../model/changes';
import type { Change, Edit } from '../model/edit';
import type { Field } from '../model/field';
import { fieldById } from '../model/find-field';
import type { Answers } from './form-state';

// Input reaches the answers late in two cases: a keystroke in a large form, and YAML that a worker has yet to parse.

interface TypingBuffer {
  /** Defers `apply` until after the next paint. A later call for the same field replaces it. */
  defer: (id: string, apply: () => void) => void;
  /** Applies the deferred keystroke now. Call it before reading the answers to save or send them. */
  flush: () => void;
}

/** Lets a keystroke be painted before the rest of a large form is updated. */
export function createTypingBuffer(): TypingBuffer {
  let pending: { id: string; apply: () => void } | undefined;

  function flush(): void {
    const apply = pending?.apply;
    pending = undefined;
    apply?.();
  }

  return {
    flush,
    defer(id, apply) {
      if (pending?.id !== id) {
        flush();
        requestAnimationFrame(() => setTimeout(flush, 4));
      }
      pending = { id, apply };
    },
  };
}

function pendingYamlIds(edit: Edit | undefined, id: string): string[] {
  if (edit?.yaml?.pending) return [id];
  return Object.entries(edit?.children ?? {}).flatMap(([segment, child]) =>
    pendingYamlIds(child, childPointer(id, segment)),
  );
}

async function parseBox(field: Field, text: string, reader: YamlReader): Promise<Change> {
  const { value, problem } = readBox(await reader.read(text), field);
  if (problem) return typeYaml({ text, problem: { code: 'yaml', cause: problem } }, undefined);
  return typeYaml({ text }, value);
}

/** Returns a function that parses the pending text of every YAML box. Its calls run one after another. */
export function createYamlBoxParser(
  answers: () => Answers,
  change: (id: string, change: Change) => void,
  reader: YamlReader,
): () => Promise<void> {
  async function parseAll(): Promise<void> {
    for (;;) {
      const { edits, root } = answers();
      const field = pendingYamlIds(edits, '')
        .map((id) => fieldById(root, id))
        .find((each) => each?.edit?.yaml);
      const text = field?.edit?.yaml?.text;
      if (!field || text === undefined) return;
      const parsed = await parseBox(field, text, reader);
      if (fieldById(answers().root, field.id)?.edit?.yaml?.text === text) change(field.id, parsed);
    }
  }

  let queue = Promise.resolve();
  return () => {
    queue = queue.then(parseAll);
    return queue;
  };
}
