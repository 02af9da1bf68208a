import { memo, type ReactNode, useEffect, useRef, useState } from 'react';
import { useFormMessages } from '../../i18n/form-messages';
import { httpUrl } from '../../lib/http-url';
import { Button } from '../../ui/button';
import { ExternalLink } from '../../ui/external-link';

const SHOWN_LINES = 3;
/** Characters per line on a phone and on a desktop. */
const NARROW_LINE = 25;
const WIDE_LINE = 75;

/** In order: a fenced block, `code`, `[text](address)`, and a bare address. */
const MARKUP =
  /```(?:[\w-]*\n)?([\s\S]+?)```|`([^`\n]+)`|\[([^[\]]{1,200})\]\((https?:\/\/(?:[^\s()]|\([^\s()]*\)){1,2000})\)|\b(https?:\/\/(?:[^\s<>"`()[\]]|\([^\s()]{0,200}\))+)/gi;

/** The link's text is its normalised URL, so that no label can disguise where it leads. */
function UrlLink({ written }: { written: string }): ReactNode {
  const href = httpUrl(written);
  // `https://bank.example@evil.example` leads to the second host, and `https://{{ host }}` nowhere.
  if (!href || !/^https?:\/\/[\w.:-]+\//.test(href)) return written;
  return (
    <ExternalLink href={href}>
      <span translate="no">{href === `${written}/` ? written : href}</span>
    </ExternalLink>
  );
}

/** Marks up code and http(s) addresses. All else stays text: no HTML, no images, no other scheme. */
function withMarkup(text: string): ReactNode {
  const parts: ReactNode[] = [];
  let end = 0;
  for (const { 0: whole, 1: block, 2: code, 3: label, 4: target, 5: bare, index } of text.matchAll(MARKUP)) {
    parts.push(text.slice(end, index));
    // Punctuation after a URL belongs to the sentence.
    const address = bare?.replace(/[.,;:!?'*]{1,5}$/, '');
    end = index + (address ?? whole).length;
    if (address) parts.push(<UrlLink key={index} written={address} />);
    else if (target && label === target) parts.push(<UrlLink key={index} written={target} />);
    else if (target) parts.push(`${label} (`, <UrlLink key={index} written={target} />, ')');
    else
      parts.push(
        <code key={index} translate="no">
          {code ?? block?.trimEnd()}
        </code>,
      );
  }
  return parts.length === 0 ? text : [...parts, text.slice(end)];
}

const estimateLines = (text: string, width: number): number =>
  text.split('\n', SHOWN_LINES + 1).reduce((sum, line) => sum + (Math.ceil(line.length / width) || 1), 0);

interface HelpTextProps {
  id: string;
  text: string;
}

/** Blank lines would use up the few that are shown. */
const withoutBlankLines = (text: string): string => text.replace(/\n(?:[ \t]*\n)+/g, '\n');

/** Clamps the text to `SHOWN_LINES`, with a button for the rest. A screen reader gets all of it. */
function ClampedHelp({ id, text }: HelpTextProps): ReactNode {
  const messages = useFormMessages();
  const paragraph = useRef<HTMLParagraphElement>(null);
  const [open, setOpen] = useState(false);
  const compact = withoutBlankLines(text);
  // An estimate until the text is measured, so that the button is usually there from the first paint.
  const [overflows, setOverflows] = useState(() => estimateLines(compact, WIDE_LINE) > SHOWN_LINES);

  useEffect(() => {
    const element = paragraph.current;
    if (!element || open || !window.ResizeObserver) return;
    const observer = new ResizeObserver(() => setOverflows(element.scrollHeight > element.clientHeight + 2));
    observer.observe(element);
    return () => observer.disconnect();
  }, [open]);

  return (
    <div className="field-description">
      <p
        ref={paragraph}
        id={id}
        className={open ? 'help' : 'help help-clamped'}
        dir="auto"
        // Tab can reach a link in the part that is cut off.
        onKeyUp={(event) => event.key === 'Tab' && overflows && setOpen(true)}
      >
        {withMarkup(open ? text : compact)}
      </p>
      {overflows && (
        <Button small variant="link" aria-expanded={open} aria-controls={id} onClick={() => setOpen(!open)}>
          {open ? messages.less : messages.more}
        </Button>
      )}
    </div>
  );
}

/** A seller's help text. Most is short enough for any screen, and is spared the cost of clamping and measuring. */
export const HelpText = memo(function HelpText({ id, text }: HelpTextProps): ReactNode {
  const trimmed = text.replace(/^\s*\n/, '').trimEnd();
  const compact = withoutBlankLines(trimmed);
  // The key makes a new text be measured again.
  if (estimateLines(compact, NARROW_LINE) > SHOWN_LINES)
    return <ClampedHelp key={trimmed} id={id} text={trimmed} />;
  return (
    <p id={id} className="field-description help" dir="auto">
      {withMarkup(compact)}
    </p>
  );
});
