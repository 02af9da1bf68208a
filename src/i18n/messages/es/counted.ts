import type { Count } from '../count';

export const counted = ({ n, text }: Count, one: string, many: string): string =>
  `${text} ${n === 1 ? one : many}`;
