/**
 * Does to a page what a browser's translator does, and goes on doing it: each text node outside `translate="no"`
 * becomes `<font><font>text</font></font>`. It is self-contained, so that a browser test can inject it.
 */
export function translatePage(way = 'insert first') {
  const swaps = {
    replace: (text, font) => text.replaceWith(font),
    'insert first': (text, font) => {
      text.parentNode.insertBefore(font, text);
      text.parentNode.removeChild(text);
    },
    'insert after': (text, font) => {
      text.after(font);
      text.remove();
    },
    'join neighbours': (text, font) => {
      text.before(font);
      text.remove();
      while (font.nextSibling?.nodeType === Node.TEXT_NODE) {
        font.firstChild.append(font.nextSibling.data);
        font.nextSibling.remove();
      }
    },
  };
  function translate() {
    if (!document.body) return;
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts) {
      const parent = text.parentElement;
      if (!parent || !text.data.trim() || parent.closest('font, script, textarea, [translate=no]')) continue;
      const font = document.createElement('font');
      font.appendChild(document.createElement('font')).textContent = text.data;
      swaps[way](text, font);
    }
  }
  const observer = new MutationObserver(translate);
  observer.observe(document, { childList: true, characterData: true, subtree: true });
  translate();
  return () => observer.disconnect();
}
