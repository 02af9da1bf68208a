import type { Messages } from '../messages';

export const oldBrowser: Messages['oldBrowser'] = {
  title: 'Mettez à jour votre navigateur',
  body: 'Ce navigateur est trop ancien pour cette page. Mettez-le à jour, ou ouvrez le même lien sur un autre appareil. Sur un iPhone ou un iPad, mettez à jour le système dans Réglages.',
};
