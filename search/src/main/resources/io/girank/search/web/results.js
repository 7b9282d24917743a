// Draws hits. Whatever comes from the index goes in as text nodes, never as markup.

const template = document.getElementById('hit');

export function element(tag, text = '', className = '') {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

export function count(number, noun) {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}

// A node's id, unless it only repeats the label.
export function detail(node) {
  return node.id.replaceAll('_', ' ') === node.label ? '' : node.id;
}

// Only web addresses become links, so a name such as javascript:… stays text.
function title(hit) {
  if (!/^https?:\/\//i.test(hit.name)) {
    return hit.label;
  }
  return Object.assign(element('a', hit.label), { href: hit.name, rel: 'noreferrer' });
}

function snippet(hit) {
  const pieces = [];
  let done = 0;
  for (const [start, end] of hit.marks) {
    pieces.push(hit.snippet.slice(done, start), element('mark', hit.snippet.slice(start, end)));
    done = end;
  }
  return [...pieces, hit.snippet.slice(done)].filter(piece => piece !== '');
}

function hops(hit) {
  if (hit.hops === null) {
    return 'no seed in common';
  }
  const shared = hit.shared_seeds > 0 ? ` · ${count(hit.shared_seeds, 'shared seed')}` : '';
  return `${hit.hops > 1 ? 'about ' : ''}${count(hit.hops, 'hop')} away${shared}`;
}

function part(name, value, share) {
  const bar = element('span', '', 'bar');
  bar.style.width = `${100 * share}%`;
  const amount = element('dd');
  amount.append(bar, value.toFixed(2));
  const row = element('div', '', name);
  row.append(element('dt', name), amount);
  return row;
}

// The list items for an answer of api/search. startUrl gives the page's URL for a new start node.
export function hitItems(answer, startUrl) {
  const longest = Math.max(1e-9, ...answer.hits.flatMap(hit => Object.values(hit.parts)));
  const signals = Object.keys(answer.hits[0]?.parts ?? {})
    .filter(signal => answer.hits.some(hit => hit.parts[signal] > 0));
  return answer.hits.map(hit => {
    const item = template.content.firstElementChild.cloneNode(true);
    const slot = selector => item.querySelector(selector);
    slot('h2').append(title(hit));
    slot('.name').textContent = detail(hit);
    slot('.snippet').append(...snippet(hit));
    slot('.tags').append(...hit.tags.map(tag => element('li', tag)));
    slot('.hops').textContent = answer.from ? hops(hit) : '';
    slot('.start').href = startUrl(hit.id);
    slot('.start').setAttribute('aria-label', `Search from here: ${hit.label}`);
    slot('.parts').append(
      ...signals.map(signal => part(signal, hit.parts[signal], hit.parts[signal] / longest)),
      part('score', hit.score, 0));
    return item;
  });
}
