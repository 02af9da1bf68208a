import { accentTokens, applyAccent } from '../../ui/accent';
import type { Settings } from '../protocol';
import './frame.css';

export function applyAppearance({ modal, theme, accent }: Settings, brandAccent: string | undefined): void {
  const { dataset } = document.documentElement;
  dataset.embed = modal ? 'modal' : 'inline';
  dataset.theme = theme === 'light' || theme === 'dark' ? theme : 'auto';
  const isUsable = Object.keys(accentTokens(accent)).length > 0;
  if (accent && !isUsable) console.warn(`<offer-wizard> ignores accent "${accent}": use a hex colour.`);
  applyAccent(isUsable ? accent : brandAccent);
}
