// jsdom's files cannot be read as bytes.
import { File as NodeFile } from 'node:buffer';
import { fireEvent, screen } from '@testing-library/react';
import { expect } from 'vitest';
import { eventually, press } from './mount-form';

/** Chooses a file of that name or, without a name, pastes the text. Gives what the form then says. */
export async function importFile(name, text) {
  if (!screen.queryByLabelText('Or paste its contents')) press('Import values');
  if (name) {
    fireEvent.change(screen.getByLabelText('Choose a YAML or JSON file'), {
      target: { files: [new NodeFile([text], name)] },
    });
  } else {
    fireEvent.change(screen.getByLabelText('Or paste its contents'), { target: { value: text } });
    press('Apply');
  }
  const outcome = () => document.querySelector('.form-files .notice');
  await eventually(() => expect(outcome()).not.toBeNull());
  return outcome()!.textContent;
}
