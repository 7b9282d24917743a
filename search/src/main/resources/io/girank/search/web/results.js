// The view of a search: a page of hits.

import { count, element, inward, nodeLink, number, outward, place, startLink, tagList, why } from './elements.js';
import { api } from './site.js';

const PAGE_SIZE = 10;
const LAST_OFFSET = 10000;
const SIGNALS = {
  text: 'Matches your words',
  rank: 'Well known',
  shares: 'Often shared',
  closeness: 'Near your start',
  neighbours: 'Neighbours in common',
};

function snippet(hit) {
  const pieces = [];
  let done = 0;
  for (const [start, end] of hit.marks) {
    pieces.push(hit.snippet.slice(done, start), element('mark', {}, hit.snippet.slice(start, end)));
    done = end;
  }
  return element('p', { class: 'snippet', dir: 'auto' }, ...pieces, hit.snippet.slice(done));
}

function part(name, value, share) {
  const bar = element('span', { class: 'bar' });
  bar.style.width = `${100 * share}%`;
  return element('div', { class: name },
    element('dt', {}, SIGNALS[name] ?? name), element('dd', {}, bar, value.toFixed(2)));
}

function reasons(hit, answer) {
  const longest = Math.max(1e-9, ...answer.hits.flatMap(other => Object.values(other.parts)));
  const signals = Object.keys(hit.parts).filter(signal => answer.hits.some(other => other.parts[signal] > 0));
  return why(
    element('dl', { class: 'parts' },
      ...signals.map(signal => part(signal, hit.parts[signal], hit.parts[signal] / longest)),
      element('div', { class: 'score' }, element('dt', {}, 'Score'), element('dd', {}, element('span'), hit.score.toFixed(2)))),
    answer.from && hit.hops !== null && element('p', {}, `${hit.hops > 1 ? 'At most ' : ''}${count(hit.hops, 'step')} from your start.`));
}

function hitItem(hit, answer, index) {
  return element('li', { class: 'hit card' },
    element('h2', { dir: 'auto' }, outward(hit) ?? nodeLink(hit)),
    place(hit),
    snippet(hit),
    tagList(hit, index),
    element('div', { class: 'actions' },
      inward({ node: hit.id }, { class: 'explore', 'aria-label': `Explore: ${hit.label}` }, 'Explore'),
      startLink(hit),
      reasons(hit, answer)));
}

function pages({ offset, total }, size) {
  if (size === 0 || (offset === 0 && total <= size)) {
    return null;
  }
  const last = Math.max(0, Math.ceil(total / size) - 1) * size;
  const next = offset + size;
  return element('nav', { class: 'pages', 'aria-label': 'Pages of results' },
    offset > 0 && inward({ offset: Math.min(last, Math.max(0, offset - size)) }, { rel: 'prev' }, 'Previous'),
    offset < total && element('span', {}, `${number(offset + 1)}–${number(Math.min(next, total))} of ${number(total)}`),
    next < total && next <= LAST_OFFSET && inward({ offset: next }, { rel: 'next' }, 'Next'));
}

export async function searchView(parameters, from, index) {
  const answer = await api('search', [...parameters].filter(([name]) => name !== 'node'));
  const total = answer.total > 0 ? count(answer.total, 'result') : 'No results';
  return {
    title: answer.query,
    status: [
      element('p', {}, `${total} for “`, element('bdi', {}, answer.query), '”',
        ...from ? [', starting from ', nodeLink(from)] : []),
      ...answer.notes.map(note => element('p', { class: 'note' }, note))],
    content: [
      element('ol', {}, ...answer.hits.map(hit => hitItem(hit, answer, index))),
      pages(answer, Number(parameters.get('top') || PAGE_SIZE))],
  };
}
