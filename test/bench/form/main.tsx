import '../../../src/ui/styles/index.css';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { ConfigureFlow } from '../../../src/form/configure-flow';
import { loadInput } from '../support/load-input';

const { schema, values } = await loadInput();
const NO_ERRORS = [];
const save = (saved) => sessionStorage.setItem('answers', JSON.stringify(saved));

function Page() {
  const [view, setView] = useState<'configure' | 'review'>('configure');
  return (
    <ConfigureFlow
      schema={schema}
      prefills={values}
      draftValues={undefined}
      sellerName="Seller"
      view={view}
      onViewChange={setView}
      saved={undefined}
      onSave={save}
      serverErrors={NO_ERRORS}
      submitLabel="Install"
      submitting={false}
      onSubmit={() => {}}
    />
  );
}

createRoot(document.getElementById('root')!).render(<Page />);
