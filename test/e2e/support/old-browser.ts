import { apis } from '../../support/browser-floor';

/** Runs in a page or a worker. `owner` is a global's name, or empty for the global object. */
function removeApis(list) {
  const scope: any = globalThis;
  const owners = list.map(({ owner }) =>
    owner && owner !== 'Window' ? (scope[owner] ?? scope.Intl[owner]) : scope,
  );
  list.forEach(({ name, isStatic }, index) => {
    for (const holder of [owners[index], !isStatic && owners[index]?.prototype])
      if (holder) Reflect.deleteProperty(holder, name);
  });
  scope.CSSStyleSheet = function CSSStyleSheet() {
    throw new TypeError('Illegal constructor');
  };
  const checked = (build) => (target, args) => {
    if (/\(\?<[=!]/.test(args[0]))
      throw new SyntaxError('Invalid regular expression: invalid group specifier name');
    return build(target, args);
  };
  scope.RegExp = new Proxy(RegExp, {
    construct: checked(Reflect.construct),
    apply: (target, _self, args) => checked(Reflect.construct)(target, args),
  });
}

const tooNew = apis.filter((api) => api.tooNew);
const REMOVAL = `(${removeApis})(${JSON.stringify(tooNew, ['owner', 'name', 'isStatic'])});`;

/** Takes from every page and worker the APIs that any browser of the floor lacks. */
export async function removeNewApis(context) {
  await context.addInitScript(REMOVAL);
  await context.route(/worker-[\w-]+\.js$/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: REMOVAL + (await response.text()) });
  });
}
