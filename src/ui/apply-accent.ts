import { accentTokens } from './accent';

export function applyAccent(accent: string | undefined): void {
  const { style } = document.documentElement;
  for (const name of [...style]) if (name.includes('-accent-')) style.removeProperty(name);
  for (const [name, value] of Object.entries(accentTokens(accent))) style.setProperty(name, value);
}
