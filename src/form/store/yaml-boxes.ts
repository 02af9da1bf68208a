import { childPointer } from '../../lib/pointer';
import type { YamlReader } from '../files/create-yaml-reader';
import { typeYaml } from '../model/changes';
import type { Change, Edit } from '../model/edit';
import type { Field } from '../model/field';
import { fieldById } from '../model/find-field';
import type { FileProblem } from '../model/problem';
import type { Answers } from './form-state';

function pendingIds(edit: Edit | undefined, id: string): string[] {
  if (edit?.yaml?.pending) return [id];
  return Object.entries(edit?.children ?? {}).flatMap(([segment, child]) =>
    pendingIds(child, childPointer(id, segment)),
  );
}

async function parseBox(field: Field, text: string, reader: YamlReader): Promise<Change> {
  const refuse = (cause: FileProblem): Change =>
    typeYaml({ text, problem: { code: 'yaml', cause } }, undefined);
  const [parsed, loaded] = await Promise.all([
    reader.read(text),
    import('../files/read-import').catch(() => undefined),
  ]);
  if (!loaded) return refuse({ kind: 'unavailable' });
  const { value, problem } = loaded.readBox(parsed, field);
  return problem ? refuse(problem) : typeYaml({ text }, value);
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
