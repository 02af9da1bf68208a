import { type ReactNode, useState } from 'react';

interface FallbackImageProps {
  url: string | undefined;
  alt: string;
  /** The class of the box around the image. */
  className: string;
  /** Shown in place of that box if the image is missing or broken. */
  fallback: ReactNode;
}

export function FallbackImage({ url, alt, className, fallback }: FallbackImageProps): ReactNode {
  const [brokenUrl, setBrokenUrl] = useState<string>();
  if (!url || url === brokenUrl) return fallback;
  return (
    <span className={className}>
      <img
        src={url}
        alt={alt}
        onError={() => setBrokenUrl(url)}
        // A pre-rendered image can fail before hydration attaches `onError`.
        ref={(image) => {
          if (image?.complete) image.decode?.().catch(() => setBrokenUrl(url));
        }}
      />
    </span>
  );
}
