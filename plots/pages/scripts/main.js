// Puts the explorer in the place of the fixed tables, and keeps it and the URL in step with the choice.
import {ratioChart} from "./chart.js";
import {Choice} from "./choice.js";
import {Controls} from "./controls.js";
import {element} from "./elements.js";
import {measurementTable} from "./figures.js";
import {Run, unpack} from "./run.js";
import {duelsOf} from "./standings.js";
import {rankingTable, summaryTable} from "./tables.js";

const SETTLING_MS = 150;

function tallyOf(choice, duels) {
  const total = (own, field) => own.reduce((sum, duel) => sum + duel[field], 0);
  const parts = [["faster", "timings", false], ["smaller", "sizes", true]].flatMap(([better, what, isSize]) => {
    const own = duels.filter(duel => duel.operation.isSize === isSize);
    return own.length ? [`${better} in ${total(own, "wins")} of ${total(own, "count")} ${what}`] : [];
  });
  const unknown = choice.unknown.length ? ` The link names what is not here: ${choice.unknown.join(", ")}.` : "";
  return (parts.length ? `Against ${choice.rival.label}, ${choice.subject.label} is ${parts.join(", and ")}.`
    : "The subject and the rival share no figure in this choice.") + unknown;
}

// On a reload, the browser would restore the place before the explorer has its height.
function keepPlace(top) {
  let timer;
  if (top !== undefined) scrollTo(0, top);
  addEventListener("scroll", () => {
    clearTimeout(timer);
    timer = setTimeout(() => history.replaceState({...history.state, top: scrollY}, ""), SETTLING_MS);
  });
}

function explore(run, root) {
  const [summary, chart, ranking, measurements] = ["summary", "chart", "ranking", "measurements"]
    .map(id => element("div", {id}));
  const status = element("p", {role: "status"});
  let choice;

  const controls = new Controls(run, alter => {
    choice.unknown = [];
    alter(choice);
    history.pushState({fragment: choice.fragment, top: scrollY}, "", `#${choice.fragment}`);
    draw();
  });

  function draw() {
    const duels = duelsOf(choice), show = (place, view) => place.replaceChildren(view || "Nothing to show.");
    controls.refresh(choice);
    status.textContent = tallyOf(choice, duels);
    show(summary, duels.length && summaryTable(choice, duels));
    show(chart, duels.length && ratioChart(choice, duels));
    show(ranking, rankingTable(choice));
    show(measurements, measurementTable(choice));
  }

  function start(fragment) {
    choice = new Choice(run, fragment);
    draw();
  }

  // Each entry of the history that was seen here holds its choice. A new one comes from a link. That to a
  // section has no "=": it has scrolled the page by now, and must not lose the choice.
  function followHistory() {
    const isChoice = location.hash.includes("=");
    if (history.state) return start(history.state.fragment);
    if (!choice || isChoice) start(isChoice ? location.hash.slice(1) : "");
    const isUsual = choice.fragment === new Choice(run, "").fragment;
    history.replaceState({fragment: isChoice ? location.hash.slice(1) : choice.fragment}, "",
      isChoice || isUsual ? location.href : `#${choice.fragment}`);
    if (isChoice) root.previousElementSibling.scrollIntoView();
  }

  const reset = () => {
    history.pushState({fragment: "", top: scrollY}, "", location.href.split("#")[0]);
    start("");
  };
  const heading = title => element("h3", {}, title);
  const parts = [controls.panel(reset), status, heading("Summary"), summary, heading("Every point"), chart,
    heading("Ranking"), ranking, heading("Measurements"), controls.shownOperation(), measurements];
  const {top} = history.state || {};
  followHistory();
  root.replaceChildren(...parts);
  addEventListener("popstate", followHistory);
  keepPlace(top);
}

unpack(document.getElementById("run").textContent)
  .then(data => explore(new Run(data), document.getElementById("explorer")));
