// Round badges, 240 units wide with the origin at their centre.

function pointAt(radius, degrees) {
  const radians = (degrees * Math.PI) / 180;
  return [radius * Math.sin(radians), -radius * Math.cos(radians)].map((value) => Number(value.toFixed(1)));
}

function starPoints(tips, outer, inner) {
  const corners = Array.from({ length: tips * 2 }, (_, index) =>
    pointAt(index % 2 ? inner : outer, (index * 180) / tips),
  );
  return corners.join(' ');
}

function sparkle([degrees, size], index) {
  const twinkle = `<animate attributeName="opacity" values="1;.2;1" dur="${(14 + index * 3) / 10}s" repeatCount="indefinite"/>`;
  const points = starPoints(4, size, size / 3.2);
  return `<polygon points="${points}" transform="translate(${pointAt(126, degrees)})" fill="#ffe9a8">${twinkle}</polygon>`;
}

/** Each at an angle, with a size. */
const SPARKLES = [
  [48, 17],
  [66, 8],
  [-52, 12],
  [-122, 15],
  [128, 10],
];

function badge(light, dark, symbol) {
  return `<svg xmlns="http://www.w3.org/2000/svg" width="280" height="240" viewBox="-140 -120 280 240" stroke-linejoin="round" stroke-linecap="round">
<linearGradient id="face" x2=".6" y2="1"><stop stop-color="${light}"/><stop offset="1" stop-color="${dark}"/></linearGradient>
<polygon points="${starPoints(16, 106, 97)}" fill="${dark}" stroke="${dark}" stroke-width="12">
<animateTransform attributeName="transform" type="rotate" from="0" to="360" dur="40s" repeatCount="indefinite"/>
</polygon>
<circle r="88" fill="url(#face)" stroke="#fff" stroke-width="6"/>
<g fill="#fff" stroke="#fff" stroke-width="10">${symbol}</g>
${SPARKLES.map(sparkle).join('\n')}
</svg>
`;
}

const engraved = (path, color) => `<path d="${path}" fill="none" stroke="${color}" stroke-width="5"/>`;

export const IMAGES = {
  star: badge('#ffd35c', '#f08a1d', `<polygon points="${starPoints(5, 54, 26)}" transform="translate(0 3)"/>`),
  heart: badge('#ff94bf', '#e83e7c', '<path d="M0 46C-74 -2 -34 -62 0 -22C34 -62 74 -2 0 46Z"/>'),
  gem: badge(
    '#62e3f0',
    '#1f86e0',
    '<path d="M-28 -34H28L48 -8L0 48L-48 -8Z"/>' + engraved('M-52 -8H52M-10 -38L-20 -8L0 50L20 -8L10 -38', '#3db0e8'),
  ),
  gift: badge(
    '#6fe8a8',
    '#14a377',
    '<path d="M-36 4H36V44H-36ZM-43 -18H43V-9H-43Z"/>' +
      '<path d="M0 -24C-12 -62 -48 -40 -14 -26M0 -24C12 -62 48 -40 14 -26" fill="none" stroke-width="8"/>' +
      engraved('M0 -21V48M-46 -2H46', '#3cc28d'),
  ),
  flag: badge(
    '#b79bff',
    '#6b3fe8',
    '<path d="M-34 -46V50" fill="none"/><path d="M-34 -38C-6 -54 14 -22 46 -38V10C14 26 -6 -6 -34 10Z"/>',
  ),
};
