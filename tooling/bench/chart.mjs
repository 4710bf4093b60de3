import { rounded } from './report.mjs';

const [WIDTH, LABELS, BARS, ROW] = [760, 250, 420, 26];

function bar(name, rate, most, y) {
  const length = Math.round((rate / most) * BARS);
  const colour = name.startsWith('Canopy') ? '#1f7a4d' : '#9aa3ad';
  return `<text x="${LABELS - 10}" y="${y}" text-anchor="end">${name}</text>
<rect x="${LABELS}" y="${y - 14}" width="${length}" height="18" rx="2" fill="${colour}"/>
<text x="${LABELS + length + 8}" y="${y}">${rounded(rate)}/s</text>`;
}

/** An SVG with a group of bars for each kind of work, each group on its own scale from zero. */
export function drawChart(comparisons) {
  const shapes = [];
  let y = 0;
  for (const [work, contenders] of comparisons) {
    shapes.push(`<text x="20" y="${(y += ROW + 10)}" font-weight="bold">${work}</text>`);
    const most = Math.max(...Object.values(contenders).map(({ rate }) => rate));
    for (const [name, { rate }] of Object.entries(contenders))
      shapes.push(bar(name, rate, most, (y += ROW)));
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + ROW}" font-family="sans-serif" font-size="14" fill="#1b1f24">
<rect width="100%" height="100%" fill="#fff"/>
${shapes.join('\n')}
</svg>
`;
}
