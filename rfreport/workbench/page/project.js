// The open project as the server last described it, and the one way by which the page changes it.

import { guarded, reset, say, tidyNotice } from "./dom.js";
import { inTurn, isBusy, post } from "./server.js";

const ELSEWHERE = "This project was changed in another tab or on disk.";
export const view = { project: null, variant: null, expanded: "", report: "" };
export let state = {};
// Each part of the form by its id, with the id of the part that holds it.
export let parts = new Map();
let draw = () => {};
// Counts the times that someone else's state has replaced ours. What was asked for before that is dropped.
let epoch = 0;
// By a control's id: how many of its edits are not answered yet; and the value that its typing came to.
const pending = new Map();
const echoes = new Map();
// Controls whose text counts only once it is complete, such as a name.
const uncommitted = new Set();
let lastTyped = null;

export const onDraw = (work) => (draw = work);
export const redraw = () => draw();
export const isUnsaved = () => state.unsaved || uncommitted.size > 0 || pending.size > 0;

// The server's value does not replace what is being typed, even where it has tidied that text.
export const isHeld = (control) =>
  pending.has(control.id) || uncommitted.has(control) ||
  (control === document.activeElement && echoes.has(control.id) && echoes.get(control.id) === control.wanted?.value);

function* within(part, holder) {
  yield [part.id, { ...part, holder }];
  for (const inner of [part.parts ?? [], part.details ?? [], part.rows ?? []].flat(2)) yield* within(inner, part.id);
}

function take(next) {
  state = next;
  view.project = state.project ?? null;
  parts = new Map((state.sections ?? []).flatMap((each) => [...within(each)]));
  if (state.said) say(state.said, true);
  else tidyNotice();
}

function forget() {
  epoch += 1;
  lastTyped = null;
  uncommitted.clear();
  echoes.clear();
}

// The cursor is taken away, since the field under it may no longer be the one that was meant.
async function reload() {
  const next = await post("state", view);
  forget();
  if (document.activeElement.closest("#form")) document.activeElement.blur();
  take(next);
  draw();
}

export const watch = () => inTurn(async () => {
  if (!state.project || (await post("stamp", view)).stamp === state.stamp) return;
  await reload();
  if (state.conflicts.length === 0) say(`${ELSEWHERE} It is shown as it is now.`, true);
});

// Shows another project, or the list of them.
export function go(action, body = {}) {
  commit();
  return inTurn(async () => {
    const next = await post(action, body);
    if (next.table) return next;
    forget();
    Object.assign(view, { variant: null, expanded: "", report: "" });
    say("");
    take(next);
    return next;
  }).finally(draw);
}

// `body` may be a function, which is called when the request's turn comes. `id` is the control that asked.
export function act(action, body = {}, id = null) {
  commit();
  const asked = epoch;
  lastTyped = null;
  if (id) pending.set(id, (pending.get(id) ?? 0) + 1);
  const send = async () => {
    try {
      if (asked !== epoch) throw new Error(`${ELSEWHERE} What you did last had no effect.`);
      const answer = await post(action, { ...view, stamp: state.stamp, ...(body instanceof Function ? body() : body) });
      if (answer.sections) take(answer);
      if (id) echoes.set(id, parts.get(id)?.value);
      else echoes.clear();
      return answer;
    } catch (error) {
      echoes.clear();
      if (!error.isOld) throw error;
      await reload();
      throw new Error(`${ELSEWHERE} What you did last had no effect.`);
    } finally {
      if (id && pending.set(id, pending.get(id) - 1).get(id) === 0) pending.delete(id);
    }
  };
  const done = inTurn(send).finally(draw);
  draw({ onlyStatus: true });
  return done;
}

// A part is looked up only when its turn comes, so an edit follows a radio that has just been renamed.
export function partNow(id) {
  if (!parts.has(id)) throw new Error("That is no longer there, so your last change was not made.");
  return parts.get(id);
}

export const change = guarded((id, action, more = {}, control = null) =>
  act("edit", () => ({ change: { action, keys: partNow(id).keys, ...more } }), control));

// Keys that are pressed while a request is under way go with the next one.
export const typed = guarded((id, action, value) => {
  if (lastTyped?.id === id) return void (lastTyped.value = value);
  const own = { id, value };
  const body = () => {
    if (lastTyped === own) lastTyped = null;
    return { change: { action, keys: partNow(id).keys, value: own.value } };
  };
  const done = act("edit", body, id);
  lastTyped = own;
  return done;
});

export function hold(control) {
  uncommitted.add(control);
  draw({ onlyStatus: true });
}

// Comes before anything else is asked for, so that Save saves the name that is being typed.
export function commit() {
  const controls = [...uncommitted];
  uncommitted.clear();
  controls.forEach((control) => control.oncommit(control.value));
}

export function leave(control) {
  commit();
  echoes.delete(control.id);
  if (!isHeld(control) && !isBusy()) reset(control);
}
