import { isFramed } from './is-framed';

const KEEP_URL_MS = 60_000;

/** Has the browser download a file that the page made. Call it during a click. */
export function saveFile(file: File): void {
  const url = URL.createObjectURL(file);
  // Firefox treats a frame's download as a navigation, which the host's frame-src refuses. A new tab downloads
  // the file under its own name, and closes.
  const isInFirefoxFrame = isFramed() && navigator.userAgent.includes('Firefox/');
  if (!isInFirefoxFrame || !window.open(url)) {
    Object.assign(document.createElement('a'), { href: url, download: file.name }).click();
  }
  setTimeout(() => URL.revokeObjectURL(url), KEEP_URL_MS);
}
