// Requests go one at a time and in order, since each edit builds on the last.

let queue = Promise.resolve();
let waiting = 0;

export const isBusy = () => waiting > 0;

export function inTurn(work) {
  waiting += 1;
  const done = queue.then(work).finally(() => (waiting -= 1));
  queue = done.catch(() => {});
  return done;
}

export async function fetched(url, options) {
  const answer = await fetch(url, options).catch(() => {
    document.body.classList.add("stopped");
    throw new Error("rfreport has stopped. Start it again: work that was not saved is offered on its first page.");
  });
  document.body.classList.remove("stopped");
  if (answer.status === 413) throw new Error("The file is larger than the limit of 5 MB.");
  if (answer.ok) return answer;
  const { error } = await answer.json().catch(() => ({}));
  throw Object.assign(new Error(error ?? `rfreport failed (${answer.status}).`), { isOld: answer.status === 409 });
}

export async function post(action, body = {}) {
  const answer = await fetched(action, { method: "POST", body: JSON.stringify({ ...body, for_page: true }) });
  return answer.json();
}
