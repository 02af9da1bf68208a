import { childPointer } from '../../lib/pointer';
import type { YamlReader } from '../files/create-yaml-reader';
import { readBox } from '../files/read-import';
import { typeYaml } from '../model/changes';
import type { Change, Edit } from '../model/edit';
import type { Field } from '../model/field';
import { fieldById } from '../model/find-field';
import type { Answers } from './form-state';

function pendingIds(edit: Edit | undefined, id: string): string[] {
  if (edit?.yaml?.pending) return [id];
  return Object.entries(edit?.children ?? {}).flatMap(([segment, child]) =>
    pendingIds(child, childPointer(id, segment)),
  );
}

async function parseBox(field: Field, text: string, reader: YamlReader): Promise<Change> {
  const { value, problem } = readBox(await reader.read(text), field);
  if (problem) return typeYaml({ text, problem: { code: 'yaml', cause: problem } }, undefined);
  return typeYaml({ text }, value);
}

/** Gives a function that resolves once the text of every YAML box has been parsed. */
export function createYamlSettler(
  answers: () => Answers,
  change: (id: string, change: Change) => void,
  reader: YamlReader,
): () => Promise<void> {
  async function settle(): Promise<void> {
    for (;;) {
      const { edits, root } = answers();
      const field = pendingIds(edits, '')
        .map((id) => fieldById(root, id))
        .find((each) => each?.edit?.yaml);
      const text = field?.edit?.yaml?.text;
      if (!field || text === undefined) return;
      const parsed = await parseBox(field, text, reader);
      if (fieldById(answers().root, field.id)?.edit?.yaml?.text === text) change(field.id, parsed);
    }
  }

  let running = Promise.resolve();
  return () => {
    running = running.then(settle);
    return running;
  };
}
