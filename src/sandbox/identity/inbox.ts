import { now } from '../platform/rows';

export type Mail = { to: string; subject: string; code: string; sent_at: number };

export type Inbox = {
  deliver: (to: string, code: string) => void;
  /** Newest first. */
  read: (to?: string) => Mail[];
};

const MAX_MAILS = 1000;

export function createInbox(log: (line: string) => void): Inbox {
  let mails: Mail[] = [];
  return {
    deliver(to, code) {
      mails = [{ to, subject: 'Your sign-in code', code, sent_at: now() }, ...mails.slice(0, MAX_MAILS - 1)];
      log(`Mail to ${to}: your sign-in code is ${code}`);
    },
    read: (to) => mails.filter((mail) => !to || mail.to === to.trim().toLowerCase()),
  };
}
