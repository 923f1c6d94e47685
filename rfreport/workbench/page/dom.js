// Building elements, and bringing the page up to date. Strings always become text, never markup.

export const $ = (id) => document.getElementById(id);

const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

export function el(tag, { value, checked, ...attributes } = {}, ...children) {
  const made = Object.assign(document.createElement(tag), { handlers: {} });
  for (const [name, own] of Object.entries(attributes)) {
    // A handler that returned false would cancel its event.
    if (name.startsWith("on")) made.handlers[name] = (event) => void own(event);
    else if (own || own === "") made.setAttribute(name, own === true ? "" : own);
  }
  made.append(...present(children));
  // What a control is to hold. One with none keeps what the user typed.
  made.wanted = { ...(value !== undefined && { value }), ...(checked !== undefined && { checked }) };
  return Object.assign(made, made.handlers, made.wanted);
}

// Elements that are already there are kept and never moved needlessly, so the cursor stays where it is.
// `isHeld` says which controls must keep what they hold.
export function update(parent, children, isHeld = () => false) {
  const wanted = present(children).map((each) => (each instanceof Node ? each : new Text(each)));
  const spare = Map.groupBy([...parent.childNodes], kindOf);
  const kept = wanted.map((each) => spare.get(kindOf(each))?.shift());
  [...spare.values()].flat().forEach((each) => each.remove());
  let next = parent.firstChild;
  wanted.forEach((each, n) => {
    const own = kept[n] ? updated(kept[n], each, isHeld) : each;
    if (own === next) next = next.nextSibling;
    else parent.insertBefore(own, next);
  });
}

const kindOf = (node) => `${node.nodeName} ${node.id ?? ""} ${node.classList?.[0] ?? ""}`;

function updated(old, fresh, isHeld) {
  if (old instanceof Text) return Object.assign(old, old.data === fresh.data ? {} : { data: fresh.data });
  for (const { name } of [...old.attributes]) if (!fresh.hasAttribute(name)) old.removeAttribute(name);
  for (const { name, value } of fresh.attributes) if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  for (const name of Object.keys(old.handlers ?? {})) old[name] = null;
  Object.assign(old, fresh.handlers, { handlers: fresh.handlers, wanted: fresh.wanted });
  update(old, [...fresh.childNodes], isHeld);
  if (!isHeld(old)) reset(old);
  return old;
}

export function reset(control) {
  for (const [name, own] of Object.entries(control.wanted ?? {})) if (control[name] !== own) control[name] = own;
}

export function table({ columns, rows, notes = [] }) {
  const cell = (row) => (each, n) =>
    el("td", { class: `${columns[n].kind} ${each.style}`, colspan: row.length === 1 && columns.length }, each.text);
  return [
    el("table", { class: "figures" },
      el("thead", {}, el("tr", {}, columns.map((each) => el("th", { class: each.kind, scope: "col" }, each.heading)))),
      el("tbody", {}, rows.map((row) => el("tr", {}, row.map(cell(row)))))),
    notes.map((note) => el("small", {}, note)),
  ];
}

export const link = (name, query) => `${name}?${new URLSearchParams(Object.entries(query).filter(([, own]) => own))}`;

const READING_MS = 5000;
let saidAt = 0;

// A notice goes with the next change, once there has been time to read it.
export const tidyNotice = () => Date.now() - saidAt > READING_MS && say("");

export function say(text, isGood = false) {
  saidAt = Date.now();
  $("notice-text").textContent = text;
  Object.assign($("notice"), { hidden: !text, className: isGood ? "good" : "" });
}

// For work that the user starts: what goes wrong is said.
export const guarded = (work) => async (...given) => {
  try {
    return await work(...given);
  } catch (error) {
    say(error.message);
  }
};

export const contentOf = (file) => new Promise((resolve, reject) => {
  const reader = new FileReader();
  reader.onload = () => resolve(reader.result.split(",")[1] ?? "");
  reader.onerror = () => reject(new Error(`${file.name} cannot be read.`));
  reader.readAsDataURL(file);
});
