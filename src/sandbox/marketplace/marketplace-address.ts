export const MARKETPLACE_PATH = '/marketplace';

/** To a browser, `localhost` is another site than the wizard's `127.0.0.1`. */
export const marketplaceOrigin = (wizardUrl: string): string => wizardUrl.replace('127.0.0.1', 'localhost');
