/**
 * Fetches the scripts that an order needs, which index.html lists, without running them. Chromium spends time on
 * caching a script's code the second time that it runs, which would be on the return from sign-in.
 */
export function preloadOrderFiles(): void {
  const template = document.querySelector<HTMLTemplateElement>('template#order-files');
  if (!template) return;
  for (const link of template.content.querySelectorAll('link')) {
    // Safari has `modulepreload` only since version 17.
    if (!link.relList.supports(link.rel)) Object.assign(link, { rel: 'preload', as: 'script' });
  }
  document.head.append(template.content);
}
