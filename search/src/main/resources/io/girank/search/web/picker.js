// The "searching from" field: an ARIA combobox that suggests nodes as one types.

import { detail, element } from './results.js';

const PAUSE_MS = 100;

export class Picker {
  #input = document.getElementById('from');
  #list = document.getElementById('suggestions');
  #clear = document.getElementById('clear');
  #chosen = null;
  #nodes = [];
  #active = -1;
  #timer;
  #latest = 0;
  #suggest;
  #changed;

  // suggest(text) promises nodes; changed() is called when one is picked, or the field is cleared.
  constructor(suggest, changed) {
    this.#suggest = suggest;
    this.#changed = changed;
    this.#input.addEventListener('input', () => this.#typed());
    this.#input.addEventListener('keydown', event => this.#key(event));
    this.#input.addEventListener('blur', () => this.close());
    // Keeps the focus in the field, whose blur would close the list before the click.
    this.#list.addEventListener('mousedown', event => event.preventDefault());
    this.#clear.addEventListener('click', () => {
      this.#input.focus();
      this.#pick(null);
    });
  }

  // The chosen node's id, or else what was typed, for the server to look up.
  get value() {
    return this.#chosen?.id ?? this.#input.value.trim();
  }

  show(node, text = '') {
    this.#input.value = node?.label ?? text;
    this.#choose(node);
  }

  close() {
    clearTimeout(this.#timer);
    this.#latest++;
    this.#offer([]);
  }

  #choose(node) {
    this.#chosen = node;
    this.#input.classList.toggle('chosen', node !== null);
    this.#clear.hidden = this.#input.value === '';
  }

  #pick(node) {
    this.show(node);
    this.close();
    this.#changed();
  }

  #typed() {
    this.#choose(null);
    clearTimeout(this.#timer);
    const request = ++this.#latest;
    const text = this.value;
    this.#timer = setTimeout(async () => {
      // A failure here needs no message: the search itself will meet and report it.
      const nodes = text ? await this.#suggest(text).catch(() => []) : [];
      if (request === this.#latest) {
        this.#offer(nodes);
      }
    }, PAUSE_MS);
  }

  #offer(nodes) {
    this.#nodes = nodes;
    this.#list.replaceChildren(...nodes.map((node, i) => {
      const option = Object.assign(element('li'), { id: `suggestion-${i}` });
      option.setAttribute('role', 'option');
      option.append(element('span', node.label), element('small', detail(node)));
      option.addEventListener('click', () => this.#pick(node));
      return option;
    }));
    this.#list.hidden = nodes.length === 0;
    this.#input.setAttribute('aria-expanded', nodes.length > 0);
    this.#activate(-1);
  }

  #activate(index) {
    this.#active = index;
    [...this.#list.children].forEach((option, i) => option.setAttribute('aria-selected', i === index));
    this.#input.setAttribute('aria-activedescendant', index < 0 ? '' : `suggestion-${index}`);
  }

  #key(event) {
    const size = this.#nodes.length;
    if (event.isComposing || size === 0) {
      return;
    }
    if (event.key === 'ArrowDown') {
      this.#activate((this.#active + 1) % size);
    } else if (event.key === 'ArrowUp') {
      this.#activate((Math.max(0, this.#active) + size - 1) % size);
    } else if (event.key === 'Enter' && this.#active >= 0) {
      this.#pick(this.#nodes[this.#active]);
    } else if (event.key === 'Escape') {
      this.close();
    } else {
      return;
    }
    event.preventDefault();
  }
}
