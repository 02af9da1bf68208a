export const isFramed = (): boolean => typeof window !== 'undefined' && window.parent !== window;
