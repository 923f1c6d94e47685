// The report's real pages, which follow the form. A page that is not up to date is shown faint.

import { $, el, link, update } from "./dom.js";
import { state, view } from "./project.js";
import { isBusy, post } from "./server.js";

const PAUSE_MS = 80;
let isShown = false, isPrinting = false, timer = 0, printed = null;

const wanted = () => JSON.stringify([view.project, state.stamp, state.variant, view.report]);

export function followWithPages(show = isShown) {
  isShown = show;
  const isCurrent = printed === wanted();
  $("pages").hidden = !isShown;
  $("sheets").hidden = !state.results || (printed && JSON.parse(printed)[0] !== view.project);
  $("sheets").classList.toggle("old", !isCurrent);
  if (!state.results) {
    $("pages-note").replaceChildren("The report appears here when nothing is left to mend.");
    printed = null;
  }
  if (state.results && !printed) $("pages-note").replaceChildren("Laying out the report…");
  clearTimeout(timer);
  if (isShown && state.results && !isCurrent && !isPrinting) timer = setTimeout(print, PAUSE_MS);
}

async function print() {
  if (isBusy()) return followWithPages();
  const asked = wanted();
  isPrinting = true;
  const answer = await post("pages", { ...view, variant: state.variant }).catch((error) => ({ failure: error.message }));
  isPrinting = false;
  // A failure is not tried again until something changes.
  if (asked === wanted() && (answer.failure || answer.stamp === state.stamp)) {
    printed = asked;
    draw(answer);
  }
  followWithPages();
}

function draw({ failure, name, sizes = [], reports = [], report }) {
  const choose = (market) => () => {
    view.report = market;
    followWithPages();
  };
  const button = (each) => el("button", { class: "plain", "aria-pressed": String(each.market === report), onclick: choose(each.market) }, each.label);
  update($("pages-note"), [failure && el("span", { class: "error" }, failure), reports.length > 1 && reports.map(button)]);
  update($("sheets"), sizes.map(([width, height], n) => el("img", {
    loading: "lazy", class: "page old", width, height, alt: `Page ${n + 1} of the report`,
    onload: (event) => event.target.classList.remove("old"), src: link("page.png", { of: name, number: n + 1 }),
  })));
}
