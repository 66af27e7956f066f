// The selects and switches. They are built once and then only refreshed, so that the focus stays put.
import {element} from "./elements.js";

export class Controls {
  // `change` takes a function that alters the current choice.
  constructor(run, change) {
    this.run = run;
    this.change = change;
    this.refreshers = [];
  }

  refresh(choice) {
    this.refreshers.forEach(refresh => refresh(choice));
  }

  select(title, name, optionsOf, current, choose) {
    const select = element("select", {name, change: () => this.change(choice => choose(choice, select.value))});
    this.refreshers.push(choice => {
      const options = optionsOf(choice);
      if (options.length !== select.length ||
          options.some((each, at) => each.name !== select[at].value || each.label !== select[at].textContent))
        select.replaceChildren(...options.map(each => element("option", {value: each.name}, each.label)));
      select.value = current(choice).name;
    });
    return element("label", {class: "select"}, title, select);
  }

  checkbox(label, value, items) {
    const box = element("input", {
      type: "checkbox", value, change: () => this.change(choice => choice.switchTo(box.checked, items))});
    this.refreshers.push(choice => {
      const free = items.filter(item => !choice.isFixed(item));
      box.checked = items.every(item => choice.isOn(item));
      box.indeterminate = !box.checked && free.some(item => choice.isOn(item));
      box.disabled = !free.length;
    });
    return element("label", {}, box, label);
  }

  checkboxes(items) {
    return element("div", {class: "switches"}, items.map(item => this.checkbox(item.label, item.name, [item])));
  }

  folded(title, items, ...body) {
    const summary = element("summary", {});
    this.refreshers.push(choice => {
      summary.textContent = `${title}: ${items.filter(item => choice.isOn(item)).length} of ${items.length}`;
    });
    return element("details", {}, summary, ...body);
  }

  group(title, items, body = this.checkboxes(items)) {
    return this.folded(title, items, this.checkbox("All", `all ${title.toLowerCase()}`, items), body);
  }

  family(name) {
    const members = this.run.workloads.filter(workload => workload.family === name);
    return element("div", {class: "family"},
      this.checkbox(name, name, members), this.folded("Workloads", members, this.checkboxes(members)));
  }

  bands() {
    const bands = this.run.bands.map(band => [band, this.run.workloads.filter(each => each.band === band)])
      .filter(([, members]) => members.length);
    return bands.length > 1 && element("div", {class: "switches bands"},
      bands.map(([band, members]) => this.checkbox(band, band, members)));
  }

  panel(reset) {
    const {competitors, workloads, operations, families} = this.run;
    return element("div", {class: "controls"},
      this.select("Subject", "subject", () => competitors, choice => choice.subject,
        (choice, name) => choice.chooseSubject(name)),
      this.select("Rival", "rival", choice => choice.rivals, choice => choice.rival,
        (choice, name) => choice.chooseRival(name)),
      element("button", {type: "button", click: reset}, "Reset"),
      this.group("Competitors", competitors),
      this.group("Workloads", workloads, [this.bands(), ...families.map(name => this.family(name))]),
      this.group("Operations", operations));
  }

  shownOperation() {
    const {operations} = this.run;
    return this.select("Operation", "show", choice => choice.showable, choice => choice.shown,
      (choice, name) => { choice.wanted = operations.find(operation => operation.name === name); });
  }
}
