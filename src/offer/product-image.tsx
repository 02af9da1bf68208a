import { type ReactNode, useState } from 'react';

function monogram(name: string): string {
  const words = name.match(/[\p{L}\p{N}]+/gu) ?? [];
  return words
    .slice(0, 2)
    .map((word) => [...word][0])
    .join('')
    .toUpperCase();
}

export function ProductImage({ name, url }: { name: string; url: string | undefined }): ReactNode {
  const [brokenUrl, setBrokenUrl] = useState<string>();
  if (!url || url === brokenUrl) {
    return (
      <span className="product-image monogram" aria-hidden="true" translate="no">
        {monogram(name)}
      </span>
    );
  }
  return (
    <img
      className="product-image"
      src={url}
      alt=""
      onError={() => setBrokenUrl(url)}
      // A pre-rendered image can fail before React is there to hear of it.
      ref={(image) => {
        if (image?.complete) image.decode?.().catch(() => setBrokenUrl(url));
      }}
    />
  );
}
