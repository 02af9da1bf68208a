// A page translator swaps each text node for a <font> element, while React still holds the text node. React then
// throws when it removes that node or inserts before it, and its new text is never seen. So a text node is restored
// whenever React needs it, and the translator replaces it again.

const fontFor = new WeakMap<Node, Element>();
const textsOf = new WeakMap<Element, Node[]>();

const isFont = (node: Node | null): node is Element => node?.nodeName === 'FONT';

function restoreText(text: Node): void {
  const font = fontFor.get(text);
  if (!font) return;
  const texts = textsOf.get(font) ?? [];
  for (const each of texts) fontFor.delete(each);
  font.replaceWith(...texts);
}

function recordSwaps(records: MutationRecord[], observer: MutationObserver): void {
  const added = new Set(records.flatMap(({ addedNodes }) => [...addedNodes].filter(isFont)));
  if (added.size === 0) return;
  for (const { addedNodes, removedNodes, previousSibling, nextSibling } of records) {
    const beside = [...addedNodes, previousSibling, nextSibling]
      .filter(isFont)
      .filter((font) => added.has(font));
    // Neighbouring text nodes may be joined into one <font>.
    const font = beside.find((each) => !textsOf.has(each)) ?? beside[0];
    for (const text of removedNodes) {
      if (!font || !(text instanceof Text)) continue;
      fontFor.set(text, font);
      textsOf.set(font, [...(textsOf.get(font) ?? []), text]);
      observer.observe(text, { characterData: true });
    }
  }
}

/** Keeps React working below `root` while a browser translates the page. */
export function surviveTranslation(root: Element): void {
  const observer = new MutationObserver(onMutations);
  observer.observe(root, { childList: true, characterData: true, subtree: true });

  function onMutations(records: MutationRecord[]): void {
    recordSwaps(records, observer);
    for (const { type, target } of records) if (type === 'characterData') restoreText(target);
  }

  function isDetached(node: Node | null, parent: Node): boolean {
    if (!(node instanceof Text) || node.parentNode === parent) return false;
    onMutations(observer.takeRecords());
    restoreText(node);
    return node.parentNode !== parent;
  }

  const { removeChild, insertBefore } = Node.prototype;
  Node.prototype.removeChild = function <T extends Node>(this: Node, child: T): T {
    if (!isDetached(child, this)) removeChild.call(this, child);
    return child;
  };
  Node.prototype.insertBefore = function <T extends Node>(this: Node, node: T, before: Node | null): T {
    insertBefore.call(this, node, isDetached(before, this) ? null : before);
    return node;
  };
}
