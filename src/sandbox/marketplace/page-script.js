// The marketplace's own script, beside the embed snippet. It runs before embed.js has defined the element.
const wizards = document.querySelectorAll('offer-wizard');

async function getToken() {
  const response = await fetch('/marketplace/token', { method: 'POST' });
  return (await response.json()).token;
}

if (document.body.dataset.session === 'member') {
  for (const wizard of wizards) wizard.getToken = getToken;

  // The wizard is signed out first, while it can still tell whose saved answers to remove.
  document.querySelector('.session').addEventListener('submit', async (event) => {
    event.preventDefault();
    await Promise.all([...wizards].map((wizard) => wizard.signOut?.()));
    event.target.submit();
  });
}

document.querySelector('.attributes')?.addEventListener('input', ({ target }) => {
  for (const wizard of wizards) wizard.setAttribute(target.name, target.value);
});

for (const name of ['ready', 'step', 'complete', 'error', 'close']) {
  document.addEventListener(`offer-wizard:${name}`, ({ detail: { offer, ...detail } }) => {
    const line = document.createElement('li');
    line.textContent = Object.keys(detail).length > 0 ? `${name} ${JSON.stringify(detail)}` : name;
    document.querySelector('.events')?.append(line);
  });
}
