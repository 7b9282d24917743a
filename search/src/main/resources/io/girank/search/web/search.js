// Shows the view that the page's address names, and changes the address as the visitor acts.

import { element, nodeLink } from './elements.js';
import { nodeView } from './node.js';
import { Picker } from './picker.js';
import { searchView } from './results.js';
import { address, api, lookUp, state } from './site.js';

const SITE = document.title;

const [form, query, start, clear, status, view] =
  ['form', 'q', 'from', 'clear', 'status', 'view'].map(id => document.getElementById(id));
const pickers = [
  new Picker(query, node => visit(address({ node: node.id, q: '', offset: '', from: startName() }))),
  new Picker(start, changeStart)];
let index;
let chosen = null;
let latest = 0;

// The chosen node's id, or else what was typed, for the server to look up.
function startName() {
  return chosen?.id ?? start.value.trim();
}

function showStart(node, text = '') {
  chosen = node;
  start.value = node ? node.label : text;
  markStart();
}

function markStart() {
  start.classList.toggle('chosen', chosen !== null);
  clear.hidden = start.value === '';
}

function changeStart(node) {
  showStart(node);
  submit();
}

// Leaves the view of a node for new words, or when a search is asked for.
function submit(leave = false) {
  const q = query.value.trim();
  const stay = !(leave && q) && q === (state().get('q') ?? '');
  go(address({ q, from: startName(), offset: '', ...stay ? {} : { node: '' } }));
}

function go(url) {
  if (url !== location.href) {
    history.pushState(null, '', url);
  }
  return load();
}

async function visit(url) {
  await go(url);
  scrollTo(0, 0);
  (state().has('q') || state().has('node') ? status : query).focus({ preventScroll: true });
}

function welcome(parameters, from) {
  const words = from
    ? ['Type some words to search from ', nodeLink(from), '.']
    : ['Type some words. Pick a starting point too, and what is near it comes first.'];
  return { status: [element('p', {}, ...words)], content: [] };
}

async function prepare(parameters) {
  let from = null;
  try {
    const repeated = [...parameters.keys()].find(name => name !== 'weight' && parameters.getAll(name).length > 1);
    if (repeated) {
      throw new Error(`The page's address has ${repeated} more than once; give it once.`);
    }
    index ??= await api('index');
    from = parameters.get('from') ? await lookUp(parameters.get('from')) : null;
    const show = parameters.get('node') ? nodeView : parameters.get('q') ? searchView : welcome;
    return { from, ...await show(parameters, from, index) };
  } catch (error) {
    return { from, status: [element('p', { class: 'error' }, error.message)], content: [] };
  }
}

async function load() {
  const request = ++latest;
  const parameters = state();
  const before = startName();
  pickers.forEach(picker => picker.close());
  query.value = parameters.get('q') ?? '';
  view.setAttribute('aria-busy', true);
  const shown = await prepare(parameters);
  if (request !== latest) {
    return;
  }
  // Someone may have begun to type another starting point while the answer was on its way.
  if (startName() === before) {
    showStart(shown.from, parameters.get('from') ?? '');
  }
  document.title = shown.title ? `${shown.title} – ${SITE}` : SITE;
  status.replaceChildren(...shown.status.filter(Boolean));
  view.replaceChildren(...shown.content.filter(Boolean));
  view.setAttribute('aria-busy', false);
}

form.addEventListener('submit', event => {
  event.preventDefault();
  submit(true);
});

start.addEventListener('input', () => {
  chosen = null;
  markStart();
});

clear.addEventListener('click', () => {
  start.focus();
  changeStart(null);
});

addEventListener('click', event => {
  const link = event.target.closest('[data-inward]');
  if (link && !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey)) {
    event.preventDefault();
    visit(link.href);
  }
});

addEventListener('keydown', event => {
  if (event.key === '/' && !event.ctrlKey && !event.metaKey && event.target.tagName !== 'INPUT') {
    event.preventDefault();
    query.focus();
    query.select();
  }
});

addEventListener('popstate', load);
load();
if (!state().has('q') && !state().has('node')) {
  query.focus();
}
