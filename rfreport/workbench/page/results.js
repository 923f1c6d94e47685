// The verdicts beside the form.

import { $, el, table } from "./dom.js";

// The SVG is safe to parse as markup: it comes from our own template, which escapes its labels.
const drawing = (svg) => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;

export function drawResults({ results, problems }, page) {
  $("results").replaceChildren(...(results ? verdicts(results, page) : mistakes(problems)).flat(Infinity).filter(Boolean));
}

function mistakes(problems) {
  const first = () => document.querySelector('[aria-invalid="true"]');
  return [
    el("div", { class: "verdict open", role: "status" }, el("b", {}, "No verdict yet"),
      el("p", {}, problems.length === 1 ? "One thing needs your attention." : `${problems.length} things need your attention.`)),
    el("ul", { class: "problems" }, problems.slice(0, 30).map((each) => el("li", {}, el("b", {}, each.where), `: ${each.message} `, el("small", {}, each.hint)))),
    first() && el("button", { onclick: () => first()?.focus() }, "Go to the first"),
  ];
}

function verdicts({ findings, charts, headroom, warnings, unconfirmed }, page) {
  return [
    el("div", { role: "status" }, findings.map((each) => el("div", { class: `verdict ${each.passes ? "passes" : "fails"}` },
      el("span", {}, each.scope), el("b", {}, each.verdict),
      !each.passes && el("p", {}, each.text),
      each.remedies.length > 0 && [el("p", {}, "What would make it pass:"), el("ul", {}, each.remedies.map((remedy) => el("li", {}, remedy)))]))),
    unconfirmed.map((each) => el("p", { class: "caution" },
      `Not yet compared with the regulator’s text: ${each.title}. `,
      el("button", { class: "plain confirm", onclick: () => page.confirm(each) }, "Confirm…"))),
    charts.length > 0 && [el("h2", {}, "Share of the limit"), charts.map(drawing)],
    headroom.map((each) => [el("h2", {}, `Headroom: ${each.title}`), table(each)]),
    warnings.length > 0 && [el("h2", {}, "Warnings"), warnings.map((each) => el("p", { class: "caution" }, each))],
  ];
}
