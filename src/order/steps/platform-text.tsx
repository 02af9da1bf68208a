import { type ReactNode, useMemo } from 'react';
import { createChunk, useChunk } from '../../lib/lazy-chunk';
import { useOrder } from '../hooks/use-order';

const maskChunk = createChunk(() => import('../../form/configure-flow'));

/** An error in the platform's own words, which may quote one of the order's secrets. It waits until they are masked. */
export function PlatformText({ text }: { text: string }): ReactNode {
  const { offer, draft, confirmation, earlierValues } = useOrder();
  const maskSecrets = useChunk(maskChunk)?.maskSecrets;
  const { input_schema: schema, field_values: prefills } = offer;
  const masked = useMemo(() => {
    const valueSets = [draft.field_values, confirmation?.values, earlierValues].map((values) => values ?? {});
    return maskSecrets?.(text, { schema, prefills }, valueSets);
  }, [maskSecrets, text, schema, prefills, draft.field_values, confirmation, earlierValues]);
  return <bdi>{masked ?? '…'}</bdi>;
}
