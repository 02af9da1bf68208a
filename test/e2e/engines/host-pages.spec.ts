import { PAID } from '../../support/offers';
import { expect } from '../support/fixtures';
import { expectStep, expectValue, inShadow, newTab, passStep, press, signIn } from './customer';
import { ENGINES } from './fixtures';
import { test } from './host-site';

const MODAL = '<offer-wizard offer="freeNote" mode="modal">Get it</offer-wizard>';
const INLINE = '<offer-wizard offer="freeNote"></offer-wizard>';
const WIZARD = `document.querySelector('offer-wizard')`;
const OPENER = inShadow('[part=button]');
const CLOSER = inShadow('[aria-label=Close]');
const IS_OPEN = `Boolean(${inShadow('dialog[open]')})`;

/** A button of the page's own, which opens the dialog, and counts clicks and `close` events. */
const OWN_BUTTON = {
  body: '<button id="own">Open</button>',
  script: `window.counts = { clicks: 0, closes: 0 };
    own.onclick = () => { counts.clicks++; wizard.open = true; };
    document.addEventListener('offer-wizard:close', () => counts.closes++);`,
};

const AROUND_THE_ELEMENT = {
  'a hidden attribute': { body: MODAL.replace('mode=', 'hidden mode=') },
  'display: none': { body: `<p>${MODAL}</p>`, css: 'p { display: none }' },
  'visibility: hidden': { body: `<p>${MODAL}</p>`, css: 'p { visibility: hidden; opacity: 0 }' },
  'content-visibility': { body: `<p>${MODAL}</p>`, css: 'p { content-visibility: hidden }' },
  'a closed <details>': { body: `<details>${MODAL}</details>` },
  'a closed popover': { body: `<div popover>${MODAL}</div>` },
  'a closed <dialog>': { body: `<dialog>${MODAL}</dialog>` },
  'an inert parent': { body: `<p inert>${MODAL}</p>` },
  'a transformed, clipping parent': {
    body: `<p>${MODAL}</p>`,
    css: 'p { transform: scale(0); overflow: hidden }',
  },
  'pointer-events: none': { body: MODAL, css: 'body { pointer-events: none } #own { pointer-events: auto }' },
};

const MENUS = {
  'hides on a click': {
    body: `<nav>${MODAL}</nav>`,
    script: `wizard.parentNode.onclick = () => (wizard.parentNode.hidden = true)`,
  },
  'is a popover': { body: `<nav popover>${MODAL}</nav>`, script: 'wizard.parentNode.showPopover()' },
  'is a modal dialog': { body: `<dialog>${MODAL}</dialog>`, script: 'wizard.parentNode.showModal()' },
};

/** Clicks where the element is drawn, so that anything which covers it or blocks the page takes the click. */
async function clickOn(tab, element) {
  const centre = `(({ x, y, width, height }) => [x + width / 2, y + height / 2].map(Math.round))(${element}.getBoundingClientRect())`;
  await expectValue(tab, `${element}.offsetWidth > 0`, true);
  await tab.clickAt(...(await tab.evaluate(centre)));
}

async function expectUsableDialog(tab) {
  const frame = inShadow('iframe');
  await expectValue(
    tab,
    `${frame}.getRootNode().elementFromPoint(innerWidth / 2, innerHeight / 2) === ${frame}`,
    true,
  );
  await expectStep(tab.frame(), 'offer');
}

async function closeDialog(tab) {
  await clickOn(tab, CLOSER);
  await expectValue(tab, `[${IS_OPEN}, ${WIZARD}.open]`, [false, false]);
}

/** Waits until every tab but the host's shows an address that matches, and there is at least one. */
async function otherTab(engine, address) {
  let others;
  await expect(async () => {
    others = [];
    for (const id of await engine.tabIds()) {
      const href = await engine.tab(id).evaluate('location.href');
      if (href.startsWith('http://localhost')) continue;
      expect(href).toMatch(address);
      others.push(engine.tab(id));
    }
    expect(others).not.toEqual([]);
  }).toPass({ timeout: 30_000 });
  await others[0].show();
  return others[0];
}

async function reachPayment({ tab, visit, sandbox, email }, headers = {}) {
  const offer = await sandbox.createOffer(PAID);
  await visit({
    body: INLINE.replace('freeNote', offer.short_hash),
    script: `wizard.getToken = () => '${await sandbox.token(email)}'`,
    headers,
  });
  const view = tab.frame();
  await expectValue(view, `document.body.textContent.includes('Signed in as')`, true);
  for (const step of ['offer', 'workspace', 'review']) await passStep(view, step);
  await expectStep(view, 'payment');
  return view;
}

for (const engineName of Object.keys(ENGINES)) {
  test.describe(engineName, () => {
    test.use({ engineName });
    test.beforeEach(({ tab }) => tab.resize(1200, 800));

    test('the dialog works whatever is around the element, and gives the page back', async ({
      tab,
      visit,
    }) => {
      test.slow();
      for (const [name, page] of Object.entries(AROUND_THE_ELEMENT)) {
        await test.step(name, async () => {
          await visit({ ...page, body: OWN_BUTTON.body + page.body, script: OWN_BUTTON.script });
          for (const times of [1, 2]) {
            await clickOn(tab, 'own');
            await expectUsableDialog(tab);
            await closeDialog(tab);
            await expectValue(tab, '[counts, document.activeElement.id]', [
              { clicks: times, closes: times },
              'own',
            ]);
          }
        });
      }
    });

    test('the dialog opens from a menu, and Close does not reach a card', async ({ tab, visit }) => {
      for (const [name, page] of Object.entries(MENUS)) {
        await test.step(`a menu that ${name}`, async () => {
          await visit(page);
          await clickOn(tab, OPENER);
          await expectUsableDialog(tab);
          await closeDialog(tab);
        });
      }
      await visit({
        body: `<a href="#card" id="card">${MODAL}</a>`,
        script: `card.onclick = card.onpointerup = (event) => { event.preventDefault(); wizard.open = true; }`,
      });
      await clickOn(tab, OPENER);
      await expectUsableDialog(tab);
      await closeDialog(tab);
      await expectValue(tab, `[location.hash, ${WIZARD}.shadowRoot.activeElement === ${OPENER}]`, ['', true]);
    });

    test('an open dialog survives a media query, and goes with its element', async ({ tab, visit }) => {
      await visit({
        ...OWN_BUTTON,
        body: `${OWN_BUTTON.body}<p>${MODAL}</p>`,
        css: '@media (max-width: 900px) { p { display: none } }',
      });
      await clickOn(tab, 'own');
      await expectUsableDialog(tab);
      await tab.frame().evaluate('window.isSamePage = true');
      await tab.resize(700, 800);
      await expectValue(tab, 'innerWidth < 900', true);
      await expectUsableDialog(tab);
      const keepsFrames = await tab.evaluate(`'moveBefore' in document`);
      await expectValue(tab.frame(), 'Boolean(window.isSamePage)', keepsFrames);

      await tab.evaluate(`${WIZARD}.remove()`);
      await expectValue(tab, 'document.documentElement.childElementCount', 2);
      await clickOn(tab, 'own');
      await expectValue(tab, '[counts.clicks, getComputedStyle(document.body).overflow]', [2, 'visible']);
    });

    test('the page does not scroll or shift behind the dialog', async ({ tab, visit }) => {
      for (const css of ['', 'html { overflow-y: scroll }', 'body { overflow-x: hidden }']) {
        await visit({
          body: `<p>${MODAL}</p>`,
          css: `${css} body { height: 5000px } p { position: fixed; top: 0 }`,
          script: `window.turns = 0; addEventListener('wheel', () => turns++); scrollTo(0, 100)`,
        });
        const place = '[scrollY, document.body.offsetWidth]';
        const before = await tab.evaluate(place);
        await clickOn(tab, OPENER);
        await expectUsableDialog(tab);
        await tab.wheelAt(600, 300);
        await tab.wheelAt(20, 300);
        await expectValue(tab, 'turns > 0', true);
        await expectValue(tab, place, before);
        await closeDialog(tab);
        await expectValue(tab, place, before);
        await expect(async () => {
          await tab.wheelAt(20, 300);
          expect(await tab.evaluate('scrollY')).toBeGreaterThan(100);
        }).toPass();
      }
    });

    test('a Turbo morph refresh leaves the dialog open, and removing `open` closes it', async ({
      tab,
      visit,
    }) => {
      for (const attribute of ['', 'hidden']) {
        let renders = 0;
        await visit({ body: () => `<h1>${++renders}</h1><p ${attribute}>${MODAL}</p>`, hasTurbo: true });
        await tab.evaluate(`${WIZARD}.open = true`);
        await expectUsableDialog(tab);
        await tab.frame().evaluate('window.isSamePage = true');
        const shown = renders;
        await tab.evaluate(`void Turbo.visit(location.href, { action: 'replace' })`);
        await expectValue(tab, `document.querySelector('h1').textContent > ${shown}`, true);
        await expectUsableDialog(tab);
        await expectValue(tab.frame(), 'window.isSamePage', true);
        await tab.evaluate(`${WIZARD}.removeAttribute('open')`);
        await expectValue(tab, IS_OPEN, false);
      }
    });

    test('inline, it fills a parent that centres or shrinks its content', async ({ tab, visit }) => {
      for (const layout of [
        'display: flex; justify-content: center',
        'display: flex; flex-direction: column; align-items: center',
        'display: grid; place-items: center',
        'display: grid; justify-content: center',
        'float: left',
      ]) {
        for (const content of [INLINE, `<div>${INLINE}</div>`]) {
          await visit({ body: `<main>${content}</main>`, css: `body { width: 900px } main { ${layout} }` });
          await expectValue(tab, `[${JSON.stringify(layout)}, ${inShadow('iframe')}.offsetWidth]`, [
            layout,
            900,
          ]);
        }
      }
    });

    test('the checkout’s tab says what it is waiting for', async ({ engine, tab, visit, sandbox, email }) => {
      const view = await reachPayment({ tab, visit, sandbox, email });
      await view.evaluate(`void ((send, held) => (window.fetch = (...request) => held.then(() => send(...request))))(
        fetch, new Promise((resolve) => (window.release = resolve)))`);
      const checkout = await newTab(engine, () => passStep(view, 'payment'));
      await expectValue(checkout, 'document.body.textContent', 'Opening the secure checkout…');
      await view.evaluate('release()');
      await press(checkout, 'Pay');
      await tab.show();
      await expectStep(view, 'done');
    });

    test.describe('under Cross-Origin-Opener-Policy', () => {
      const headers = { 'cross-origin-opener-policy': 'same-origin' };
      const link = (name) => `[...document.links].find((each) => each.textContent.startsWith('${name}'))`;

      test('a guest signs in through a new tab, and no other is left', async ({
        engine,
        tab,
        visit,
        sandbox,
        email,
      }) => {
        await visit({ body: INLINE, headers });
        const view = tab.frame();
        await passStep(view, 'offer');
        await expectValue(view, `Boolean(${link('Continue in a new tab')})`, true);
        await tab.show();
        await view.click(link('Continue in a new tab'));
        const own = await otherTab(engine, /i\/freeNote/);
        await passStep(own, 'offer');
        await signIn(own, sandbox, email);
        await expectStep(own, 'workspace');
      });

      test('a member pays, and no tab is left blank', async ({ engine, tab, visit, sandbox, email }) => {
        const view = await reachPayment({ tab, visit, sandbox, email }, headers);
        await passStep(view, 'payment');
        const checkoutLink = link('Go to the checkout page');
        await expectValue(view, `Boolean(${checkoutLink})`, true);
        // The first tab is the checkout if its address came in time, and otherwise closes itself.
        await tab.show();
        await press(view, 'Open checkout again');
        await press(await otherTab(engine, /checkout/), 'Pay');
        await tab.show();
        await expectStep(view, 'done');
      });
    });
  });
}
