import '../../../src/ui/styles/index.css';
import { createRoot } from 'react-dom/client';
import { ConfigureFlow } from '../../../src/form/configure-flow';
import { loadInput } from '../support/load-input';

const { schema, values } = await loadInput();
const save = (saved) => sessionStorage.setItem('answers', JSON.stringify(saved));

createRoot(document.getElementById('root')!).render(
  <ConfigureFlow
    schema={schema}
    prefills={values}
    sellerName="Seller"
    frame={(_view, content) => content}
    onSave={save}
    submitLabel="Install"
    onSubmit={() => {}}
  />,
);
