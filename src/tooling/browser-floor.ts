/** The oldest browsers that the wizard works in. test/build/browser-floor.test.ts holds the bundles' APIs to them. */
export const BROWSER_FLOOR: string[] = ['safari15.4', 'ios15.4', 'chrome100', 'firefox115'];
