import type { View } from './create-view';

/** They would bubble to whatever is around the element, such as a card that opens the dialog on a click. */
const INPUT_EVENTS = [
  'click',
  'pointerdown',
  'pointerup',
  'mousedown',
  'mouseup',
  'touchstart',
  'touchend',
  'keydown',
  'keyup',
];

/** An animation overrides the page's styles without changing them, so it cannot clash with the page's own lock. */
function overrideStyle(element: Element, style: Keyframe): Animation {
  const animation = element.animate([style, style], { fill: 'forwards' });
  animation.persist();
  return animation;
}

function lockScroll(): Animation[] {
  const { documentElement: html, body } = document;
  const hasScrollbar = innerWidth > html.clientWidth;
  // The viewport takes the body's overflow, unless the root element has its own.
  const scroller = getComputedStyle(html).overflow === 'visible' ? body : html;
  return [
    overrideStyle(html, hasScrollbar ? { scrollbarGutter: 'stable' } : {}),
    overrideStyle(scroller, { overflow: 'hidden' }),
  ];
}

interface Dialog {
  setOpen: (open: boolean) => void;
  /** Closes the dialog and takes it off the page. */
  remove: () => void;
}

/**
 * Shows the dialog from inside the element. An open dialog under a hidden ancestor is not drawn but still blocks the
 * page, so in that case it moves to a container of its own.
 */
export function controlDialog({ root: { host }, dialog, link }: View): Dialog {
  let container: HTMLElement | undefined;
  let observer: IntersectionObserver | undefined;
  let scrollLock: Animation[] = [];

  function moveOut(): void {
    if (container) return;
    dialog.close();
    // Outside the body, whose children a framework may replace, hide or make inert.
    container = document.documentElement.appendChild(document.createElement('div'));
    container.style.cssText = 'all:initial!important;display:contents!important';
    const root = container.attachShadow({ mode: 'open' });
    // Any other move reloads the frame.
    if (typeof root.moveBefore === 'function') root.moveBefore(dialog, null);
    else root.append(dialog);
    dialog.showModal();
  }

  function open(): void {
    dialog.showModal();
    scrollLock = lockScroll();
    // Unlike a resize observer, this also reports `content-visibility` and a closed <details>.
    observer = new IntersectionObserver((entries) => {
      const isHidden = !entries.pop()?.isIntersecting || host.closest('[aria-hidden=true]');
      if (dialog.open && isHidden) moveOut();
    });
    observer.observe(dialog);
  }

  function setOpen(shouldOpen: boolean): void {
    if (shouldOpen && dialog.open) return;
    // The browser may have closed the dialog itself.
    observer?.disconnect();
    for (const animation of scrollLock.splice(0)) animation.cancel();
    if (shouldOpen) open();
    else if (dialog.open) dialog.close();
  }

  for (const type of INPUT_EVENTS)
    dialog.addEventListener(type, (event) => event.stopPropagation(), { passive: true });
  // A click would also follow a link, or toggle a label or summary, around the element.
  dialog.onclick = (event) => {
    if (event.target !== link) event.preventDefault();
  };

  return {
    setOpen,
    remove() {
      setOpen(false);
      dialog.remove();
      container?.remove();
      container = undefined;
    },
  };
}
