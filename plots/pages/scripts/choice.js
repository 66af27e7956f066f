// What the reader has chosen, and its form in the URL.

const BEST_RIVAL = "best rival";
const SWITCHES = {competitor: "competitors", workload: "workloads", operation: "operations"};

function named(list, name) {
  return list.find(item => item.name === name);
}

export class Choice {
  // Names that the run lacks are kept in `unknown`, since the link may be to another run's report.
  constructor(run, fragment) {
    const given = new URLSearchParams(fragment);
    const find = (list, name) => named(list, name) || void this.unknown.push(name);
    const pick = (key, list, usual) => given.has(key) && find(list, given.get(key)) || named(list, usual);
    this.run = run;
    this.unknown = given.getAll("no-family").filter(family => !run.families.includes(family));
    this.off = new Set(run.workloads.filter(w => given.getAll("no-family").includes(w.family)));
    for (const [key, list] of Object.entries(SWITCHES))
      given.getAll(`no-${key}`).forEach(name => this.off.add(find(run[list], name)));
    this.subject = pick("subject", run.competitors, run.subject);
    this.rivalName = (pick("rival", this.rivals, run.rival) || {name: BEST_RIVAL}).name;
    this.wanted = pick("show", run.operations, run.operations[0].name);
  }

  get fragment() {
    const {run, off} = this, fields = new URLSearchParams({subject: this.subject.name, rival: this.rival.name});
    const familiesOff = run.families.filter(family => !this.workloads.some(w => w.family === family));
    familiesOff.forEach(family => fields.append("no-family", family));
    for (const [key, list] of Object.entries(SWITCHES))
      run[list].filter(item => off.has(item) && !familiesOff.includes(item.family))
        .forEach(item => fields.append(`no-${key}`, item.name));
    if (this.wanted !== run.operations[0]) fields.append("show", this.wanted.name);
    return fields.toString();
  }

  // The two that are compared cannot be switched off.
  isFixed(item) {
    return item === this.subject || item === named(this.run.competitors, this.rivalName);
  }

  isOn(item) {
    return !this.off.has(item) || this.isFixed(item);
  }

  get competitors() { return this.run.competitors.filter(item => this.isOn(item)); }
  get workloads() { return this.run.workloads.filter(item => !this.off.has(item)); }
  get operations() { return this.run.operations.filter(item => !this.off.has(item)); }

  // Those that have measurements in this choice.
  get showable() {
    const {run, workloads, competitors} = this;
    return this.operations.filter(op => workloads.some(w => competitors.some(each => run.estimate(w, each, op))));
  }

  get shown() {
    const {showable, wanted} = this;
    return showable.includes(wanted) ? wanted : showable[0] || wanted;
  }

  // Each has `members`, of which the best stands for it in each cell.
  get rivals() {
    const others = this.run.competitors.filter(competitor => competitor !== this.subject);
    const libraries = this.run.libraries.filter(library => !library.setups.includes(this.subject.name));
    const group = (name, label, all, labelOfSome) => {
      const members = all.filter(competitor => this.isOn(competitor));
      const isPart = members.length && members.length < all.length;
      return {name, all, members, label: isPart ? labelOfSome(members) : label};
    };
    const bestOf = members => (members.length > 1 ? "the best of " : "") + members.map(m => m.label).join(" and ");
    return [
      ...others.map(competitor => ({...competitor, members: [competitor]})),
      ...libraries.map(({name, label, setups}) =>
        group(name, label, others.filter(each => setups.includes(each.name)), bestOf)),
      group(BEST_RIVAL, "the best rival on each workload",
        others.filter(({origin}) => origin !== this.subject.origin),
        () => "the best chosen rival on each workload")];
  }

  get rival() {
    return named(this.rivals, this.rivalName) || named(this.rivals, BEST_RIVAL);
  }

  // Choosing the rival as the subject turns the comparison round, until that rival is free again.
  chooseSubject(name) {
    const earlier = this.subject, wished = this.displaced || this.rivalName;
    this.subject = named(this.run.competitors, name);
    this.displaced = named(this.rivals, wished) ? null : wished;
    if (!this.displaced) this.rivalName = wished;
    else if (!named(this.rivals, this.rivalName)) this.rivalName = earlier.name;
  }

  chooseRival(name) {
    this.rivalName = name;
    this.displaced = null;
  }

  switchTo(isOn, items) {
    items.forEach(item => isOn ? this.off.delete(item) : this.off.add(item));
  }
}
