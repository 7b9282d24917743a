// The view of one page, resource, user or tag.

import { count, element, inward, list, nodeLink, number, outward, place, startLink, tagList, why } from './elements.js';
import { picture } from './picture.js';
import { api, lookUp } from './site.js';

const NEIGHBOURS = 12;
const LONG_TEXT = 900;
const RANKINGS = {
  pagerank: 'PageRank', socialrank: 'SocialPageRank', adaptedrank: 'Adapted PageRank', folkrank: 'FolkRank',
  harmonic: 'Harmonic centrality', hits: 'HITS authority',
};

// A card that stays out if there is nothing to show, and whose failure spares the others.
async function section(id, heading, content) {
  const children = await content.catch(error => [element('p', { class: 'error' }, error.message)]);
  return children.some(Boolean) && element('section', { id, class: 'card' }, element('h3', {}, heading), ...children);
}

async function nodes(className, path, parameters) {
  return [list(className, (await api(path, parameters)).nodes.map(nodeLink))];
}

function text(node) {
  const whole = element('p', { class: 'whole', dir: 'auto' }, node.text);
  if (node.text.length <= LONG_TEXT) {
    return [whole];
  }
  const button = element('button', { class: 'unfold', type: 'button', 'aria-expanded': false }, 'Read more');
  whole.classList.add('folded');
  button.addEventListener('click', () => {
    const folded = whole.classList.toggle('folded');
    button.setAttribute('aria-expanded', !folded);
    button.textContent = folded ? 'Read more' : 'Read less';
  });
  return [whole, button];
}

function standing({ ranks }) {
  const figures = ranks.map(({ ranking, place, of, score }) => element('p', {},
    `${RANKINGS[ranking] ?? ranking}: number ${number(place)} of ${number(of)}, score ${score.toPrecision(3)}`));
  return ranks.length === 0 ? [] : [
    element('span', { class: 'standing' }, `Ranked ${number(ranks[0].place)} of ${number(ranks[0].of)}`), why(...figures)];
}

function introduction(node, index) {
  return element('article', { id: 'node', class: 'card' },
    node.kind === 'tag' && element('p', { class: 'kind' }, node.kind),
    element('h2', { dir: 'auto' }, outward(node) ?? node.label),
    place(node),
    ...text(node),
    tagList(node, index),
    element('div', { class: 'actions' }, node.kind !== 'tag' && startLink(node), ...standing(node)));
}

// Follows links forwards where that arrives, as a reader would click them.
async function chain(from, node, index) {
  const connect = direction => api('connect', { from: from.id, to: node.id, direction });
  const forwards = index.folksonomy ? { hops: -1 } : await connect('out');
  const found = forwards.hops >= 0 ? forwards : await connect('both');
  const backwards = found !== forwards && !index.folksonomy ? ', following some links backwards' : '';
  return [
    list(found === forwards ? 'chain forwards' : 'chain', found.nodes.map(nodeLink), 'ol'),
    element('p', { class: 'aside' }, found.hops < 0 ? 'Nothing connects the two.' : count(found.hops, 'step') + backwards)];
}

async function neighbourhood(node) {
  const around = await api('neighbours', { name: node.id, top: NEIGHBOURS });
  const shown = around.nodes.length - 1;
  return shown === 0 ? [] : [
    picture(around),
    element('p', { class: 'aside' }, element('bdi', {}, node.label), ' is in the middle, with ',
      `${shown < around.total ? `${shown} of ` : ''}${count(around.total, 'neighbour')}.`)];
}

function lists(node, from, index) {
  const related = (id, heading, kind) =>
    section(id, heading, nodes(kind === 'tag' ? 'tags' : 'links', 'related', { from: node.id, kind }));
  if (!index.folksonomy) {
    return [related('related', 'Related', '')];
  }
  if (node.kind === 'user') {
    return [
      section('recommended', 'Recommended', nodes('links', 'recommend', { user: node.id })),
      related('related-tags', 'Interests', 'tag'),
      related('related', 'Similar people', 'user')];
  }
  return [
    node.kind === 'tag'
      ? section('tagged', 'With this tag', nodes('links', 'tagged', { tag: node.id }))
      : related('related', 'Related', 'resource'),
    related('related-tags', 'Related tags', 'tag'),
    node.kind === 'resource' && from?.kind === 'user'
      && section('recommended', `Tags that ${from.label} might give it`, nodes('tags', 'recommend', { user: from.id, resource: node.id }))];
}

export async function nodeView(parameters, from, index) {
  const node = await lookUp(parameters.get('node'));
  const query = parameters.get('q');
  const connects = from && from.id !== node.id;
  const [way, around, ...side] = !index.graph ? [] : await Promise.all([
    connects && section('chain', `The way from ${from.label}`, chain(from, node, index)),
    section('around', 'Neighbourhood', neighbourhood(node)),
    ...lists(node, from, index)]);
  return {
    title: node.label,
    status: [
      element('p', { class: 'unseen' }, `About ${node.label}`),
      query && inward({ node: '' }, { class: 'back' }, '← Results for “', element('bdi', {}, query), '”')],
    content: [element('div', { class: 'node' },
      element('div', {}, introduction(node, index), way, around),
      side.some(Boolean) && element('div', { class: 'side' }, ...side))],
  };
}
