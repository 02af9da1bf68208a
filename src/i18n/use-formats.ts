import { useSyncExternalStore } from 'react';
import { useLocaleTag } from './locale';

interface Formats {
  money: (cents: number, currency: string) => string;
  dateTime: (seconds: number) => string;
  time: (seconds: number) => string;
  fileSize: (bytes: number) => string;
}

const neverChanges = (): (() => void) => () => undefined;

export function useFormats(): Formats {
  const tag = useLocaleTag();
  // The server does not know the customer's time zone: it renders UTC, and the browser then corrects it.
  const timeZone = useSyncExternalStore<string | undefined>(
    neverChanges,
    () => undefined,
    () => 'UTC',
  );
  const formatDate = (seconds: number, options: Intl.DateTimeFormatOptions): string =>
    // Node and browsers disagree on the kind of space before "PM".
    new Intl.DateTimeFormat(tag, { ...options, timeZone }).format(seconds * 1000).replace(/\s/g, ' ');
  return {
    money: (cents, currency) =>
      new Intl.NumberFormat(tag, { style: 'currency', currency }).format(cents / 100),
    dateTime: (seconds) => formatDate(seconds, { dateStyle: 'medium', timeStyle: 'short' }),
    time: (seconds) => formatDate(seconds, { timeStyle: 'short' }),
    fileSize(bytes) {
      const [unit, size] = bytes < 1e6 ? ['kilobyte', bytes / 1e3] : ['megabyte', bytes / 1e6];
      return new Intl.NumberFormat(tag, { style: 'unit', unit, maximumSignificantDigits: 2 }).format(size);
    },
  };
}
