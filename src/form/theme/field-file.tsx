import { type DOMAttributes, type ReactNode, type SyntheticEvent, useState } from 'react';
import { useFormMessages } from '../../i18n/form-messages';
import { isolate } from '../../i18n/isolate';
import { decodeText } from '../../lib/decode-text';
import { memoise } from '../../lib/memoise';
import { FileButton } from '../../ui/file-input';
import type { Field } from '../model/field';
import { isMultiline } from '../model/resolve-leaf';
import { labelFromName } from '../schema/label-from-name';
import type { MergedSchema } from '../schema/merged-schema';
import { useFormStore } from '../store/form-context';
import { domId } from './describe-field';

/** Kubernetes stores no larger Secret or ConfigMap. */
const MAX_MEGABYTES = 1;
const FILE_FIELD_NAME =
  /\b(ca|cert|certificate|crt|pem|bundle|kubeconfig|keystore|(private|public|ssh|tls|ssl|client|ca|account|deploy) key)( data| pem)?$/i;

type Encoding = 'data-url' | 'base64' | 'text';
type Outcome = { name: string; problem?: 'tooLarge' | 'empty' | 'notText' | 'unreadable' | 'readonly' };

const encodingOf = memoise((schema: MergedSchema): Encoding => {
  const format = schema.parts.find((part) => part.checks.format)?.checks.format;
  if (format === 'data-url') return format;
  const isBase64 = [format, schema.annotation('contentEncoding')].includes('base64') || format === 'byte';
  return isBase64 ? 'base64' : 'text';
});

function expectsFile(field: Field): boolean {
  if (field.kind !== 'text' || field.role === 'entry') return false;
  if (field.schema.hints.widget === 'file' || isMultiline(field) || encodingOf(field.schema) !== 'text')
    return true;
  return (
    field.schema.annotation('contentMediaType') !== undefined ||
    FILE_FIELD_NAME.test(labelFromName(field.name))
  );
}

/** Whether a file dropped on a field is meant as the form's values. Only its name tells it from a key file. */
function isValuesFile({ name }: File, field: Field, readonly: boolean): boolean {
  if (!readonly && field.kind !== 'text' && field.kind !== 'yaml') return true;
  return /values/i.test(name) && (readonly || !(field.secret || expectsFile(field)));
}

async function readAs(encoding: Encoding, file: File): Promise<string> {
  const reader = new FileReader();
  await new Promise((onload, onerror) => {
    Object.assign(reader, { onload, onerror });
    if (encoding === 'text') reader.readAsArrayBuffer(file);
    else reader.readAsDataURL(file);
  });
  const { result } = reader;
  if (typeof result !== 'string') return decodeText(new Uint8Array(result ?? []));
  return encoding === 'base64' ? result.slice(result.indexOf(',') + 1) : result;
}

interface FieldFile {
  /** For the field's wrapper element. A file that they accept is not also imported as the form's values. */
  handlers: Pick<DOMAttributes<HTMLElement>, 'onDropCapture' | 'onPasteCapture'>;
  chooser: ReactNode;
}

/** Fills a field from a file that is chosen for it, dropped on it or pasted into it. */
export function useFieldFile(field: Field, readonly: boolean): FieldFile {
  const store = useFormStore();
  const messages = useFormMessages();
  const [outcome, setOutcome] = useState<Outcome & { text?: string }>();
  const hasChooser = !readonly && expectsFile(field);

  async function fill(file: File): Promise<void> {
    const reject = (problem: Outcome['problem']): void => setOutcome({ name: file.name, problem });
    if (readonly) return reject('readonly');
    if (file.size > MAX_MEGABYTES * 2 ** 20) return reject('tooLarge');
    const read = await readAs(encodingOf(field.schema), file).catch(() => undefined);
    if (read === undefined) return reject('unreadable');
    if (file.size === 0) return reject('empty');
    if (read.includes('\uFFFD') || read.includes('\0')) return reject('notText');
    // Editors end even a one-line file with a line break, which is not part of the token.
    const text = field.schema.hints.widget === 'textarea' ? read : read.replace(/^(.*)\r?\n$/, '$1');
    store.answer(field, text);
    setOutcome({ name: file.name, text });
  }

  function handleFile(event: SyntheticEvent, file: File | undefined): void {
    if (!file || event.defaultPrevented || isValuesFile(file, field, readonly)) return;
    event.preventDefault();
    void fill(file);
  }

  const name = isolate(outcome?.name ?? '');
  const isCurrent = outcome?.text !== undefined && outcome.text === (field.edit?.yaml ?? field.edit)?.text;
  return {
    handlers: {
      onDropCapture: (event) => handleFile(event, event.dataTransfer?.files?.[0]),
      onPasteCapture: (event) =>
        !event.clipboardData.getData('text/plain') && handleFile(event, event.clipboardData.files?.[0]),
    },
    chooser: (hasChooser || outcome) && (
      <div className="field-file">
        {hasChooser && (
          <FileButton
            label={messages.file.choose}
            accept={undefined}
            aria-describedby={`${domId(field.id)}-label`}
            onFile={fill}
          />
        )}
        <span className={outcome?.problem ? 'error' : 'help'} aria-live="polite">
          {outcome?.problem
            ? messages.file[outcome.problem](name, MAX_MEGABYTES)
            : isCurrent && messages.file.read(name)}
        </span>
      </div>
    ),
  };
}
