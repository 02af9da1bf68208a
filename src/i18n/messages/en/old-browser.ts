/** Shown in place of the app. Every language ships with every page, so keep them short. */
export const oldBrowser = {
  title: 'Update your browser',
  body: 'This browser is too old for this page. Update it, or open the same link on another device. On an iPhone or iPad, update the system in Settings.',
};
