import { parentPointer, parsePointer, toPointer } from '../../lib/pointer';
import { createStore } from '../../lib/store';
import { applyTextEdits, findConflict, readTextEdits } from '../files/apply-document';
import type { YamlReader } from '../files/create-yaml-reader';
import { NO_COMMENTS } from '../files/file-comments';
import { importFile } from '../files/import-file';
import type { Imported, ImportedKey } from '../files/import-report';
import { secretPaths } from '../files/keep-secrets';
import { type ImportedFile, readImport } from '../files/read-import';
import { undoImport } from '../files/undo-import';
import { fromLeaves, leavesOf, overlaps } from '../files/value-paths';
import type { ValuesDocument } from '../files/values-document';
import type { Edit } from '../model/edit';
import { fieldById } from '../model/find-field';
import type { FileProblem, FormError } from '../model/problem';
import type { FormState } from './form-state';

export interface ImportReport {
  report: (ImportedKey & { line?: number })[];
  guessedEncoding: boolean;
  /** The errors in the lines of "Edit as YAML" that were just applied. */
  errors?: (FormError & { line?: number })[];
  /** Absent if nothing changed. */
  undo?: () => Promise<void>;
  /** Imports the redacted objects that were left out, in place of the seller's. */
  replaceRedacted?: () => Promise<void>;
}

export type ImportResult =
  | ImportReport
  | { problem: FileProblem }
  /** A line that was also changed in the form. It has no number if it was deleted. */
  | { conflict: { path: readonly string[]; line?: number } }
  | { status: 'reading' | 'undone' | 'unapplied' };

/** The text of "Edit as YAML", once the customer has typed in it. */
export interface YamlDraft {
  text: string;
  /** What they started from, and the edits at that time. */
  shown: { text: string; document: ValuesDocument; edits: Edit | undefined };
}

export interface FileToolsState {
  isOpen: boolean;
  panel: 'import' | 'yaml';
  /** The text in the import box. */
  pasted: string;
  draft?: YamlDraft;
  result?: ImportResult;
}

export const isUnapplied = (draft: YamlDraft | undefined): boolean =>
  draft !== undefined && draft.text !== draft.shown.text;

interface Host {
  /** Brings the answers up to date with what has been typed. */
  settle: () => Promise<void>;
  /** Resolves once the errors in the new answers are shown. */
  replaceEdits: (edits: Edit | undefined) => Promise<void>;
}

const REFUSED: readonly ImportedKey['outcome'][] = ['locked', 'forbidden', 'hidden', 'redacted'];

/** The line of a key, or else that of the nearest key above it. */
const lineAt = (lines: ImportedFile['lines'], pointer: string): number | undefined =>
  lines?.get(pointer) ?? (pointer === '' ? undefined : lineAt(lines, parentPointer(pointer)));

/** Import, Apply and Undo. Their state is here, so that text survives when its component is unmounted. */
export function createFileActions({ form, answers, display }: FormState, reader: YamlReader, host: Host) {
  const fileTools = createStore<FileToolsState>({ isOpen: false, panel: 'import', pasted: '' });
  const setFileTools = (changes: Partial<FileToolsState>): void =>
    fileTools.set({ ...fileTools.get(), ...changes });

  function finish(result: ImportResult): ImportResult {
    setFileTools({ result });
    return result;
  }

  async function read(source: string | Blob, withLines: boolean): ReturnType<typeof readImport> {
    finish({ status: 'reading' });
    const file = await readImport(source, reader, answers.get().root, withLines);
    await host.settle();
    return file;
  }

  async function commit({ edits, report }: Imported, file: ImportedFile): Promise<ImportReport> {
    const before = answers.get().edits;
    await host.replaceEdits(edits);

    async function undo(): Promise<void> {
      await host.settle();
      await host.replaceEdits(undoImport(before, edits, answers.get().edits));
      finish({ status: 'undone' });
    }

    const redacted = report
      .filter(({ outcome }) => outcome === 'redacted')
      .map(({ path }) => path.map(String));
    async function replaceRedacted(): Promise<void> {
      await host.settle();
      const leaves = leavesOf(file.values).filter(([path]) => redacted.some((each) => overlaps(path, each)));
      const part = { values: fromLeaves(leaves), comments: { ...NO_COMMENTS, replaced: redacted } };
      finish(await commit(importFile(form, answers.get().edits, part), file));
    }

    const hasChanged = report.some(
      ({ outcome }) => !['locked', 'required', 'forbidden', 'redacted', 'secretKept'].includes(outcome),
    );
    return {
      report,
      guessedEncoding: file.guessedEncoding,
      undo: hasChanged ? undo : undefined,
      replaceRedacted: redacted.length > 0 ? replaceRedacted : undefined,
    };
  }

  async function importFrom(source: string | Blob): Promise<ImportResult> {
    const file = await read(source, false);
    if ('problem' in file) return finish(file);
    if (Object.keys(file.values).length === 0 && file.comments.entered.length === 0)
      return finish({ problem: { kind: 'empty' } });
    const result = await commit(importFile(form, answers.get().edits, file), file);
    // Pasted text may hold secrets, so it stays visible only if the import failed.
    if (fileTools.get().pasted === source) setFileTools({ pasted: '' });
    return finish(result);
  }

  async function applyYaml(): Promise<ImportResult> {
    const { draft } = fileTools.get();
    if (!draft) return finish({ report: [], guessedEncoding: false });
    const file = await read(draft.text, true);
    if ('problem' in file) return finish(file);

    const { edits } = answers.get();
    const textEdits = readTextEdits(draft.shown.document, file, file.emptyKeys);
    const path = findConflict(form, draft.shown.edits, edits, textEdits);
    if (path) {
      // Now that the customer has been told, the next Apply takes their text.
      setFileTools({ draft: { ...draft, ...fileTools.get().draft, shown: { ...draft.shown, edits } } });
      return finish({ conflict: { path, line: file.lines?.get(toPointer(path)) } });
    }

    const result = await commit(applyTextEdits(form, edits, textEdits), file);
    const written = leavesOf(textEdits.written.values).map(([each]) => each);
    const errors = display.get().errors.flatMap((error) => {
      const pointer =
        (fieldById(answers.get().root, error.id)?.pointer ?? '') + toPointer(error.within ?? []);
      const isWritten = pointer !== '' && written.some((each) => overlaps(each, parsePointer(pointer)));
      return isWritten ? { ...error, line: lineAt(file.lines, pointer) } : [];
    });
    // Text with a mistake stays, to be corrected, unless a secret was written in it.
    const hasMistakes = errors.length > 0 || result.report.some(({ outcome }) => REFUSED.includes(outcome));
    const keepsText = hasMistakes && secretPaths(file.values, answers.get().root).length === 0;
    const text = fileTools.get().draft?.text ?? draft.text;
    const shown = { text: draft.text, document: file, edits: answers.get().edits };
    setFileTools({ draft: keepsText || text !== draft.text ? { text, shown } : undefined });
    if (!keepsText) return finish({ ...result, errors: errors.map(({ line: _line, ...error }) => error) });
    const report = result.report.map((key) =>
      REFUSED.includes(key.outcome) ? { ...key, line: lineAt(file.lines, toPointer(key.path)) } : key,
    );
    return finish({ ...result, report, errors });
  }

  /** Returns whether there is any. */
  function warnOfUnappliedText(): boolean {
    if (!isUnapplied(fileTools.get().draft)) return false;
    setFileTools({ isOpen: true, panel: 'yaml', result: { status: 'unapplied' } });
    return true;
  }

  return { fileTools, setFileTools, importFrom, applyYaml, warnOfUnappliedText };
}
