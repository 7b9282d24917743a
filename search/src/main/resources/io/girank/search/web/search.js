// The URL holds the page's whole state (q, from, top, weight), so any view can be shared.

import { Picker } from './picker.js';
import { count, element, hitItems } from './results.js';

const PAGE_SIZE = 10;
const MOST_RESULTS = 1000;

const [form, query, status, hits, more, about] =
  ['form', 'q', 'status', 'hits', 'more', 'about'].map(id => document.getElementById(id));
const picker = new Picker(async q => (await api('suggest', { q, top: 8 })).nodes, submit);
let latest = 0;

async function api(path, parameters = {}) {
  const response = await fetch(`api/${path}?${new URLSearchParams(parameters)}`).catch(() => {
    throw new Error('The server does not answer; is girank serve still running?');
  });
  const answer = await response.json();
  if (!response.ok) {
    throw new Error(answer.error);
  }
  return answer;
}

// The current URL with some parameters changed; an empty value removes one.
function urlWith(changes) {
  const url = new URL(location);
  for (const [name, value] of Object.entries(changes)) {
    value ? url.searchParams.set(name, value) : url.searchParams.delete(name);
  }
  return url.href;
}

function go(url) {
  if (url !== location.href) {
    history.pushState(null, '', url);
  }
  return load();
}

function submit() {
  picker.close();
  go(urlWith({ q: query.value.trim(), from: picker.value, top: '' }));
}

function say(pieces, failed = false) {
  status.replaceChildren(...pieces);
  status.classList.toggle('error', failed);
}

function summary(answer) {
  const from = answer.from ? [', seen from ', element('bdi', answer.from.label)] : [];
  if (!answer.query) {
    return answer.from
      ? ['Type some words to search from ', from[1], '.']
      : ['Type some words. Pick a starting point too, and what is near it comes first.'];
  }
  const total = answer.total > 0 ? count(answer.total, 'result') : 'No results';
  return [`${total} for “`, element('bdi', answer.query), '”', ...from];
}

async function answerFor(parameters) {
  if (parameters.get('q')) {
    return api('search', parameters);
  }
  const name = parameters.get('from');
  return { total: 0, hits: [], from: name ? await api('node', { name }) : null };
}

async function load() {
  const request = ++latest;
  const parameters = new URLSearchParams(location.search);
  const from = parameters.get('from') ?? '';
  query.value = parameters.get('q') ?? '';
  document.title = `${query.value ? `${query.value} – ` : ''}girank search`;
  hits.setAttribute('aria-busy', true);
  const before = picker.value;
  const answer = await answerFor(parameters).catch(error => ({ error, total: 0, hits: [], from: null }));
  if (request !== latest) {
    return;
  }
  // Someone may have begun to type another starting point while the answer was on its way.
  if (picker.value === before) {
    picker.show(answer.from, from);
  }
  say(answer.error ? [answer.error.message] : summary(answer), Boolean(answer.error));
  hits.replaceChildren(...hitItems(answer, id => urlWith({ from: id, top: '' })));
  hits.setAttribute('aria-busy', false);
  more.hidden = answer.hits.length >= Math.min(answer.total, MOST_RESULTS);
}

form.addEventListener('submit', event => {
  event.preventDefault();
  submit();
});

hits.addEventListener('click', async event => {
  const link = event.target.closest('.start');
  if (link && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    event.preventDefault();
    await go(link.href);
    scrollTo(0, 0);
    status.focus();
  }
});

more.addEventListener('click', async () => {
  const shown = hits.children.length;
  history.replaceState(null, '', urlWith({ top: Math.min(MOST_RESULTS, shown + PAGE_SIZE) }));
  await load();
  hits.children[shown]?.querySelector('a').focus();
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
api('index').then(
  index => about.replaceChildren(`${count(index.nodes, 'node')} · ${count(index.seeds, 'seed')}`),
  error => say([error.message], true));
