// A node's neighbourhood: links laid over a drawing, so that their text keeps its size on a phone.

import { element, inward } from './elements.js';

// Sizes in percent of the picture.
const HALF_WIDTH = 19;
const HALF_HEIGHT = 50;
const ROW_REM = 2.9;

function shape(tag, attributes) {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) {
    made.setAttribute(name, value);
  }
  return made;
}

// The neighbours stand in rows on the two sides of an ellipse, the best at the top.
function position(i, rows) {
  const height = (2 * Math.floor(i / 2) + 1) / rows - 1;
  const side = i % 2 === 0 ? -1 : 1;
  return { x: 50 + side * HALF_WIDTH * Math.sqrt(1 - 0.85 * height ** 2), y: 50 + HALF_HEIGHT * height, side };
}

function neighbour(node, { x, y, side }) {
  const link = inward({ node: node.id }, { class: `${node.kind} ${side < 0 ? 'left' : 'right'}`, title: node.label },
    element('span', { dir: 'auto' }, node.label));
  const edge = side < 0 ? 100 - x : x;
  Object.assign(link.style, { top: `${y}%`, [side < 0 ? 'right' : 'left']: `${edge}%` });
  return link;
}

// Draws an answer of api/neighbours.
export function picture({ nodes: [centre, ...others], links }) {
  const rows = Math.ceil(others.length / 2);
  const points = [{ x: 50, y: 50 }, ...others.map((_, i) => position(i, rows))];
  const drawing = shape('svg', { 'aria-hidden': true });
  const pairs = new Map(links.map(([a, b]) => [`${Math.min(a, b)} ${Math.max(a, b)}`, [a, b]]));
  // The centre's own lines are drawn last, on top.
  const lines = [...pairs.values()].sort((a, b) => a.includes(0) - b.includes(0)).map(([a, b]) => ({
    ends: [a, b],
    line: shape('line', {
      class: a === 0 || b === 0 ? 'spoke' : '',
      x1: `${points[a].x}%`, y1: `${points[a].y}%`, x2: `${points[b].x}%`, y2: `${points[b].y}%`,
    }),
  }));
  const light = i => lines.forEach(({ ends, line }) => line.classList.toggle('lit', ends.includes(i)));
  drawing.append(...lines.map(({ line }) => line), shape('circle', { cx: '50%', cy: '50%', r: 12 }));
  const figure = element('div', { class: 'picture', role: 'group', 'aria-label': `Neighbours of ${centre.label}` }, drawing);
  figure.style.height = `${rows * ROW_REM}rem`;
  others.forEach((node, i) => {
    const link = figure.appendChild(neighbour(node, points[i + 1]));
    ['mouseenter', 'focus'].forEach(event => link.addEventListener(event, () => light(i + 1)));
    ['mouseleave', 'blur'].forEach(event => link.addEventListener(event, () => light(-1)));
  });
  return figure;
}
