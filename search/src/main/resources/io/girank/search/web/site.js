// The page's address, which holds its whole state so that any view can be shared, and its server.

const STATE = ['q', 'from', 'node', 'offset', 'top', 'weight'];

export function state() {
  return new URLSearchParams([...new URLSearchParams(location.search)].filter(([name]) => STATE.includes(name)));
}

// The page's address with some parameters changed; an empty value removes one.
export function address(changes) {
  const parameters = state();
  for (const [name, value] of Object.entries(changes)) {
    value ? parameters.set(name, value) : parameters.delete(name);
  }
  return Object.assign(new URL(location), { search: parameters, hash: '' }).href;
}

export async function api(path, parameters = {}) {
  const response = await fetch(`api/${path}?${new URLSearchParams(parameters)}`).catch(() => null);
  const answer = await response?.json().catch(() => null);
  if (!answer) {
    throw new Error('The site does not answer. Try again in a moment.');
  }
  if (!response.ok) {
    throw Object.assign(new Error(answer.error), { status: response.status });
  }
  return answer;
}

// The node that a name means, or an error in a visitor's words.
export function lookUp(name) {
  return api('node', { name }).catch(error => {
    throw error.status === 404
      ? new Error(`“${name}” is not the name of any one thing here. Type its first letters and pick a suggestion.`)
      : error;
  });
}
