/** Two gradient colours and a line drawing on a 24-unit grid. */
const IMAGES = {
  sandbox: ['#4a74ee', '#2451d6', 'M12 3 4 7.5v9l8 4.5 8-4.5v-9ZM4 7.5l8 4.5 8-4.5M12 12v9'],
  notes: ['#f6a723', '#e2660c', 'M6 3h9l4 4v14H6ZM14 3v5h5M9.5 12.5h6M9.5 16.5h4'],
  chart: ['#8b6cf6', '#5733d1', 'M4 4v16h16M8 15l3.5-4.5 3 2.5L19 7'],
  chat: ['#22b8cf', '#0b7ba8', 'M4 5h16v11h-9l-4.5 4v-4H4ZM8.5 9h7M8.5 12h4'],
  flask: ['#f2709c', '#c92a6b', 'M9 3h6M10 3v6l-5.5 11h15L14 9V3M7.5 15h9'],
  server: ['#64748b', '#2f3b4e', 'M4 4h16v7H4ZM4 13h16v7H4ZM8 7.5h.01M8 16.5h.01M12 7.5h4M12 16.5h4'],
  key: ['#34c38f', '#0d8458', 'M8 11a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9Zm3.2 1.3L19.5 4M16 7.5l3 3'],
  grid: ['#4f8df7', '#1f4fc4', 'M4 4h6.5v6.5H4ZM13.5 4H20v6.5h-6.5ZM4 13.5h6.5V20H4ZM13.5 13.5H20V20h-6.5Z'],
  pulse: ['#fb7163', '#d12f37', 'M3 12h4l2.5-7 5 14 2.5-7h4'],
  calendar: ['#2bbfae', '#0e7f80', 'M4 6h16v14H4ZM4 10.5h16M8.5 3.5v4M15.5 3.5v4M9.5 15l2 2 3.5-3.5'],
  photo: ['#c06cf0', '#8a2bc4', 'M4 5h16v14H4Zm0 11 5-5 4 4 2.5-2.5L20 17M15.5 9h.01'],
  leaf: ['#8cc63f', '#3f8a1e', 'M6 18C4 10 9 5 20 4c0 10-5 16-14 14ZM4 20l9-9'],
} as const;

export type ImageName = keyof typeof IMAGES;

export function sampleImage(file: string): string | undefined {
  const image = Object.entries(IMAGES).find(([name]) => `${name}.svg` === file)?.[1];
  if (!image) return undefined;
  const [light, dark, drawing] = image;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-8 -8 40 40" width="256" height="256">
<linearGradient id="g" x2="1" y2="1"><stop stop-color="${light}"/><stop offset="1" stop-color="${dark}"/></linearGradient>
<rect x="-8" y="-8" width="40" height="40" rx="10" fill="url(#g)"/>
<path d="${drawing}" fill="none" stroke="#fff" stroke-width="1.8" stroke-linecap="round" stroke-linejoin="round"/>
</svg>`;
}
