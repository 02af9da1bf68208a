import { pad } from '@rjsf/utils';
import { type ReactNode, type SyntheticEvent, useState } from 'react';
import { useWords } from '../../../i18n/use-words';
import { type ControlProps, textOf } from './control-props';

/** Stands for a half-filled input, whose value the browser gives as empty. It fits no format, so it is refused. */
const INCOMPLETE = '--';
const TIME = /^((?:[01]\d|2[0-3]):[0-5]\d)(:[0-5]\d)?(Z|[+-]\d\d:\d\d)?$/i;

interface Conversion {
  type: string;
  /** Undefined if the native input cannot show the text. */
  toInput: (text: string) => string | undefined;
  toValue: (input: string, zone: string) => string;
}

/** `Date` would take 30 February for a day in March. */
const isDay = (text: string): boolean =>
  /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text);

function toLocalInput(text: string): string | undefined {
  const date = new Date(text);
  if (!isDay(text.slice(0, 10)) || !/T.+(Z|[+-]\d\d:\d\d)$/.test(text) || !date.toJSON()) return undefined;
  const day = `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1, 2)}-${pad(date.getDate(), 2)}`;
  const seconds = date.getSeconds() > 0 ? `:${pad(date.getSeconds(), 2)}` : '';
  return `${day}T${pad(date.getHours(), 2)}:${pad(date.getMinutes(), 2)}${seconds}`;
}

const zoneOf = (time: string): string => TIME.exec(time)?.[3] ?? '';

const CONVERSIONS: Record<string, Conversion> = {
  date: { type: 'date', toInput: (text) => (isDay(text) ? text : undefined), toValue: (input) => input },
  time: {
    type: 'time',
    toInput: (text) =>
      TIME.test(text) ? text.replace(TIME, '$1$2').replace(/^(.{5}):00$/, '$1') : undefined,
    toValue: (input, zone) => `${input.padEnd(8, ':00')}${zone}`,
  },
  'date-time': {
    type: 'datetime-local',
    toInput: toLocalInput,
    toValue: (input) => new Date(input).toJSON()?.replace('.000Z', 'Z') ?? INCOMPLETE,
  },
};

/**
 * The browser's own date, time or date-and-time input. RJSF's widgets for these show a value that they cannot read
 * as empty, and lose a half-filled one without a word.
 */
export function DateWidget(props: ControlProps): ReactNode {
  const { id, schema, options, registry, onChange } = props;
  const { BaseInputTemplate } = registry.templates;
  const words = useWords();
  const text = textOf(props);
  const conversion = CONVERSIONS[schema.format ?? ''];
  const shown = text === '' || text === INCOMPLETE ? '' : conversion?.toInput(text);
  // Both are kept while the field is erased and typed again.
  const [asText, setAsText] = useState(false);
  const [zone, setZone] = useState('');
  if (shown === undefined && !asText) setAsText(true);
  if (shown && zoneOf(text) !== zone) setZone(zoneOf(text));
  if (asText || !conversion) return <BaseInputTemplate {...props} />;

  function noteIncomplete({ target }: SyntheticEvent): void {
    const { value, validity } = target as HTMLInputElement;
    if (value === '' && validity.badInput !== (text === INCOMPLETE))
      onChange(validity.badInput ? INCOMPLETE : '');
  }

  const isMoment = schema.format === 'date-time';
  const shownZone = isMoment
    ? Intl.DateTimeFormat().resolvedOptions().timeZone
    : zone && `UTC${zone.replace(/z/i, '')}`;
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only listens to the input inside it
    <div className="form-date" onKeyUp={noteIncomplete} onBlur={noteIncomplete}>
      <BaseInputTemplate
        {...props}
        options={{
          ...options,
          describedBy: [options.describedBy, shownZone && `${id}-zone`].join(' ').trim(),
        }}
        type={conversion.type}
        value={shown}
        onChange={(input) => onChange(input && conversion.toValue(input, zone))}
      />
      {shownZone && (
        <span className="help" id={`${id}-zone`}>
          {isMoment && shown ? words.zoneAndValue(shownZone, text) : words.zone(shownZone)}
        </span>
      )}
    </div>
  );
}
