// Pieces that all views share. Whatever comes from the index goes in as text nodes, never as markup.

import { address } from './site.js';

// Children are elements or strings; those that are false or empty are left out.
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    made.setAttribute(name, value);
  }
  made.append(...children.filter(Boolean));
  return made;
}

export function number(value) {
  return value.toLocaleString('en');
}

export function count(value, noun) {
  return `${number(value)} ${noun}${value === 1 ? '' : 's'}`;
}

// A link within the page, which search.js follows without loading the page again.
export function inward(changes, attributes, ...children) {
  return element('a', { ...attributes, href: address(changes), 'data-inward': '' }, ...children);
}

export function nodeLink(node) {
  return inward({ node: node.id }, { dir: 'auto', class: node.kind }, node.label);
}

export function startLink(node) {
  return inward(
    { from: node.id, node: '', offset: '' },
    { class: 'start', 'aria-label': `Search from here: ${node.label}` }, 'Search from here');
}

// The node's own web address, or null. A name such as javascript:… never becomes a link.
export function webAddress(node) {
  try {
    const url = new URL(node.url);
    return ['http:', 'https:'].includes(url.protocol) ? url : null;
  } catch {
    return null;
  }
}

export function outward(node) {
  const url = webAddress(node);
  return url && element('a', { href: url.href, rel: 'noreferrer' }, node.label);
}

// A web address as people read it.
export function place(node) {
  const url = webAddress(node);
  const decoded = (url?.pathname ?? '').replace(/(%[\da-f]{2})+/gi, run => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run;
    }
  });
  return url && element('p', { class: 'place' }, url.host + decoded.replace(/\/$/, ''));
}

export function list(className, items, tag = 'ul') {
  return items.length > 0 && element(tag, { class: className }, ...items.map(item => element('li', {}, item)));
}

export function tagList(node, index) {
  return list('tags', node.tags.map(tag => index.graph ? inward({ node: `tag:${tag}` }, { dir: 'auto' }, tag) : element('span', {}, tag)));
}

// Figures for those who ask, folded away.
export function why(...children) {
  return element('details', { class: 'why' }, element('summary', {}, 'Why this rank'), ...children);
}
