import { createContext } from 'react';

export const BrandContext = createContext<{
  name?: string;
  supportUrl?: string;
  termsUrl?: string;
  privacyUrl?: string;
}>({});
