import { parseAst } from 'vite';
import { apis, compat, isTooNew } from '../support/browser-floor';

const GLOBAL_OBJECTS = ['window', 'self', 'globalThis'];
const INSTANCES = {
  navigator: 'Navigator',
  document: 'Document',
  crypto: 'Crypto',
  performance: 'Performance',
};
// Without types, `x.name` could be anything's. It counts where `name` is new on one of these and old on nothing.
const COMMON_OWNERS =
  /^(Array|TypedArray|Uint8Array|ArrayBuffer|String|Set|Map|WeakMap|Iterator|RegExp|Date|Node|Element|HTML\w*Element|Document|ShadowRoot|Blob|Request|Response|Headers|URL\w*|Abort\w+)$/;

const tooNew = apis.filter((api) => api.tooNew);
const oldNames = new Set(apis.filter((api) => !api.tooNew).map(({ name }) => name));
const newPaths = new Set(tooNew.map(({ owner, name }) => `${owner === 'Window' ? '' : owner}.${name}`));
const newMembers = new Set(
  tooNew
    .filter(({ owner, name }) => COMMON_OWNERS.test(owner) && !oldNames.has(name))
    .map(({ name }) => name),
);

function* nodesOf(root) {
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    yield node;
    for (const value of Object.values(node)) if (value && typeof value === 'object') waiting.push(value);
  }
}

const textOf = (node) => node?.quasis?.map(({ value }) => value.cooked).join('') ?? node?.value;

function inRegex(pattern, flags) {
  return [
    ...(/(?<!\\)\(\?<[=!]/.test(pattern ?? '') ? ['regex lookbehind'] : []),
    ...(/(?<!\\)\(\?[ims-]+:/.test(pattern ?? '') ? ['regex modifier'] : []),
    ...(String(flags).includes('v') ? ['regex flag v'] : []),
  ];
}

function inCall({ type, callee, arguments: [first, second] }, isGlobal) {
  if (callee.name === 'RegExp') return inRegex(textOf(first), textOf(second));
  if (/^(querySelector(All)?|matches|closest)$/.test(callee.property?.name))
    return inSelector(textOf(first) ?? '');
  if (!isGlobal(callee)) return [];
  if (newPaths.has(`.${callee.name}`)) return [callee.name];
  return type === 'NewExpression' && newPaths.has(`${callee.name}.${callee.name}`)
    ? [`new ${callee.name}`]
    : [];
}

function inMember({ object, property: { name } }, isGlobal, mayBeBuiltIn) {
  if (isGlobal(object)) {
    if (GLOBAL_OBJECTS.includes(object.name)) return newPaths.has(`.${name}`) ? [name] : [];
    if (newPaths.has(`.${object.name}`)) return [object.name];
    if (newPaths.has(`${INSTANCES[object.name] ?? object.name}.${name}`)) return [`${object.name}.${name}`];
  }
  return newMembers.has(name) && mayBeBuiltIn ? [`.${name}`] : [];
}

/** What a script uses that a browser of the floor lacks. Its syntax is the build target's job. */
export function tooNewInScript(code, lang: any = 'js'): string[] {
  const nodes = [...nodesOf(parseAst(code, { lang }))];
  const declared = new Set(nodes.map(({ id, local }) => (id ?? local)?.name));
  const isGlobal = ({ type, name }) => type === 'Identifier' && name.length > 2 && !declared.has(name);
  // A script that defines a method of some name is taken to be calling its own.
  const ownKeys = new Set(
    nodes.filter(({ value }) => /Function/.test(value?.type)).map(({ key }) => key?.name),
  );
  const calls = new Map(nodes.map((node) => [node.callee, node.arguments]));
  const imported = new Set(nodes.map(({ local }) => local?.name ?? ''));
  function mayBeBuiltIn(node) {
    const { name } = node.property;
    if (!calls.has(node)) return /^(aria[A-Z]|inert$)/.test(name);
    // A schema's `with` takes a list, and an array's an index and a value.
    const [first, second] = calls.get(node);
    if (name === 'with') return Boolean(second) && !/Array|Call/.test(first.type);
    return !ownKeys.has(name) && !(lang !== 'js' && imported.has(node.object.name));
  }
  // Libraries build a regex in a `try` to fall back on a plainer one. A literal is found in our source.
  const tried = new Set(nodes.flatMap(({ block }) => (block ? [...nodesOf(block)] : [])));
  const found = nodes.flatMap((node) => {
    if (node.callee?.name === 'RegExp' && tried.has(node)) return [];
    if (node.regex) return inRegex(node.regex.pattern, node.regex.flags);
    if (node.callee) return inCall(node, isGlobal);
    return node.type === 'MemberExpression' && !node.computed
      ? inMember(node, isGlobal, mayBeBuiltIn(node))
      : [];
  });
  return [...new Set(found)].sort();
}

const matches = (text, pattern) => [...String(text).matchAll(pattern)].map((match) => match.slice(1));
const isNewIn = (group, name) => Object.hasOwn(group ?? {}, name) && isTooNew(group[name]);

const inSelector = (text) =>
  matches(text, /:([a-z-]+)/g)
    .filter(([name]) => isNewIn(compat.css.selectors, name))
    .map(([name]) => `:${name}`);

const { types, properties } = compat.css;
const NEW_UNIT = /\d([dsl]v(?:[whib]|min|max)|v[ib]|cq(?:[whib]|min|max)|r?lh|r?cap|r(?:ch|ex|ic)|ic)\b/g;

function inDeclaration(property, value) {
  if (isNewIn(properties, property)) return [property];
  return [
    ...matches(value, /([a-z-]+)/g)
      .filter(([word]) => isNewIn(properties[property], word))
      .map(([word]) => `${property}: ${word}`),
    ...matches(value, /([a-z-]+)\(/g)
      .filter(([name]) => [types, types.color].some((group) => isNewIn(group, name)))
      .map(([name]) => `${name}()`),
    ...matches(value, NEW_UNIT).map(([unit]) => unit),
  ];
}

/** The same for a minified stylesheet. A declaration that follows a fallback for its property is left out. */
export function tooNewInStylesheet(css): string[] {
  const inPreludes = matches(css, /([^{};]+)\{/g).flatMap(([prelude]) => [
    ...matches(prelude, /^@([a-z-]+)/g)
      .filter(([name]) => isNewIn(compat.css['at-rules'], name))
      .map(([name]) => `@${name}`),
    ...(/^@media.*[<>]/.test(prelude) ? ['media range'] : []),
    ...(prelude.includes('&') ? ['nesting'] : []),
    ...(prelude.startsWith('@') ? [] : inSelector(prelude)),
  ]);
  const inBlocks = matches(css, /\{([^{}]*)\}/g).flatMap(([block]) =>
    matches(block, /([\w-]+):([^;]*)/g)
      .filter(([property], index, all) => !all.slice(0, index).some(([each]) => each.endsWith(property)))
      .flatMap(([property, value]) => inDeclaration(property, value)),
  );
  return [...new Set([...inPreludes, ...inBlocks])].sort();
}
