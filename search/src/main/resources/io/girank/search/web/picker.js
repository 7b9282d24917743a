// Makes a field an ARIA combobox that suggests nodes as one types.

import { element, place } from './elements.js';
import { api } from './site.js';

const PAUSE_MS = 100;
const SUGGESTIONS = 8;

export class Picker {
  #input;
  #list;
  #picked;
  #nodes = [];
  #active = -1;
  #timer;
  #latest = 0;

  // picked(node) is called when a suggestion is taken.
  constructor(input, picked) {
    this.#input = input;
    this.#list = document.getElementById(input.getAttribute('aria-controls'));
    this.#picked = picked;
    input.addEventListener('input', () => this.#typed());
    input.addEventListener('keydown', event => this.#key(event));
    input.addEventListener('blur', () => this.close());
    // Keeps the focus in the field, whose blur would close the list before the click.
    this.#list.addEventListener('mousedown', event => event.preventDefault());
  }

  close() {
    clearTimeout(this.#timer);
    this.#latest++;
    this.#offer([]);
  }

  #pick(node) {
    this.close();
    this.#picked(node);
  }

  #typed() {
    clearTimeout(this.#timer);
    this.#activate(-1);
    const request = ++this.#latest;
    const q = this.#input.value.trim();
    this.#timer = setTimeout(async () => {
      // A failure here needs no message: the search itself will meet and report it.
      const nodes = q ? await api('suggest', { q, top: SUGGESTIONS }).then(answer => answer.nodes, () => []) : [];
      if (request === this.#latest) {
        this.#offer(nodes);
      }
    }, PAUSE_MS);
  }

  #offer(nodes) {
    this.#nodes = nodes;
    this.#list.replaceChildren(...nodes.map((node, i) => {
      const namesake = nodes.some(other => other !== node && other.label === node.label);
      const option = element('li', { id: `${this.#list.id}-${i}`, role: 'option' },
        element('span', { dir: 'auto' }, node.label), namesake && place(node));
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
    this.#input.setAttribute('aria-activedescendant', this.#list.children[index]?.id ?? '');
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
