import { type ReactNode, Suspense, useMemo } from 'react';
import { readChunk } from '../../lib/chunk';
import { useOrder } from '../hooks/use-order';
import { formChunk } from '../lazy-form';

function MaskedText({ text }: { text: string }): ReactNode {
  const { offer, draft, confirmation, earlierValues } = useOrder();
  const { maskSecrets } = readChunk(formChunk);
  const { input_schema: schema, field_values: prefills } = offer;
  return useMemo(() => {
    const valueSets = [draft.field_values, confirmation?.values, earlierValues].map((values) => values ?? {});
    return maskSecrets(text, { schema, prefills }, valueSets);
  }, [maskSecrets, text, schema, prefills, draft.field_values, confirmation, earlierValues]);
}

/** An error message from the platform, with any of the order's secrets that it quotes masked. */
export function PlatformText({ text }: { text: string }): ReactNode {
  return (
    <bdi>
      <Suspense fallback="…">
        <MaskedText text={text} />
      </Suspense>
    </bdi>
  );
}
