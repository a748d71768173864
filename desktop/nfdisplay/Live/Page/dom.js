// Everything that comes from the program goes into the page as text, never as markup.

export const byId = id => document.getElementById(id);

export function make(tag, properties = {}, ...children) {
  const { share, ...rest } = properties;
  const element = Object.assign(document.createElement(tag), rest);
  if (share !== undefined) element.style.setProperty('--share', `${share}%`);
  element.append(...children);
  return element;
}

// Left alone, unchanged text stays selected and is not read out again.
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

const shown = new Map();

// Rebuilds a list only when its items have changed.
export function fill(id, items, toElement) {
  const key = JSON.stringify(items);
  if (shown.get(id) === key) return;
  shown.set(id, key);
  byId(id).replaceChildren(...items.map(toElement));
}
