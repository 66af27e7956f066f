"""Which structure is best for each kind of need, by the ranking that `setbench choose` uses."""
from __future__ import annotations

from dataclasses import dataclass
from typing import Iterator

from ..results.estimates import significant
from ..results.labels import family_label, form_label, library_labels, printable
from ..results.ranking import Mix, cost_on, rank
from ..results.run import Results, Workload
from .standings import main_rival
from .table import RATIO, Table, Value, headings

# A mean hides opposites if its best structure takes this many times as much as another on some workload.
HEAVY_LOSS = 3
FAMILIES = ("Real data", "Uniform", "Clustered")
ONE_OPERATION = {"Size on disk": "stored", "Size in memory": "heap", "Many-way OR": "union-many",
                 "Looking up a value": "contains", "Rank": "rank", "Reading out": "decode",
                 "Building": "build", "Adding a value": "add"}


@dataclass(frozen=True)
class Need:
    label: str
    mix: Mix
    workloads: list[Workload]


def needs_in(results: Results) -> list[Need]:
    jobs: dict[str, list[Workload]] = {}
    for w in results.with_jobs:
        jobs.setdefault(f"Job: {form_label(results, w)}", []).append(w)
    plain = [w for w in results.workloads
             if w not in results.with_jobs and family_label(results, w) in FAMILIES]
    needs = [*(Need(label, {results.job or "": 1}, workloads) for label, workloads in jobs.items()),
             Need("AND and OR", {"and": 1, "or": 1}, plain),
             *(Need(label, {operation: 1}, plain) for label, operation in ONE_OPERATION.items())]
    return [Need(need.label, need.mix, measured) for need in needs
            if (measured := [w for w in need.workloads
                             if all(results.estimate(w, results.baseline, op) for op in need.mix)])]


def costs_for(results: Results, need: Need) -> dict[str, float]:
    """Returns the mean cost of the best set-up of each structure, with the best of them first."""
    families = set(map(results.family, [results.baseline, *results.opponents]))
    names = [name for name in results.competitors
             if results.family(name) in families and not results.is_outdated(name)]
    best_of_family: dict[str, tuple[str, float]] = {}
    for each in rank(results, need.mix, need.workloads, names):
        if each.cost:
            best_of_family.setdefault(results.family(each.competitor), (each.competitor, each.cost.value))
    return dict(best_of_family.values())


def hides_opposites(results: Results, need: Need) -> bool:
    names = list(costs_for(results, need))
    costs = ([cost_on(results, name, need.mix, w).value for name in names] for w in need.workloads)
    return bool(names) and any(own[0] > HEAVY_LOSS * min(own) for own in costs)


def density_of(w: Workload) -> float:
    return float(w.parameters.get("density") or w.values / w.sets / (w.highest + 1))


def by_density(results: Results, need: Need) -> Iterator[Need]:
    """Cuts the need into the longest stretches of density that hide no opposites."""
    rest = sorted(need.workloads, key=density_of)
    while rest:
        length = next(length for length in range(len(rest), 0, -1)
                      if not hides_opposites(results, Need("", need.mix, rest[:length])))
        part, rest = rest[:length], rest[length:]
        ends = dict.fromkeys(significant(density_of(w), 3).rstrip("0") for w in (part[0], part[-1]))
        where = part[0].name if length == 1 and part[0].is_collection else f"density {' to '.join(ends)}"
        yield Need(f"{need.label}, {where}", need.mix, part)


def consistent_parts(results: Results, need: Need) -> Iterator[Need]:
    """Divides the need by family of workloads, and then by density, as far as it must."""
    if not hides_opposites(results, need):
        yield need
        return
    families: dict[str, list[Workload]] = {}
    for w in need.workloads:
        families.setdefault(family_label(results, w), []).append(w)
    for family, workloads in families.items():
        label = f"{need.label}, {family.lower()}" if len(families) > 1 else need.label
        part = Need(label, need.mix, workloads)
        yield from by_density(results, part) if hides_opposites(results, part) else [part]


def set_up_label(results: Results, name: str) -> str:
    return printable(results.entry(name).get("label") or name)


def advice_table(results: Results) -> Table | None:
    shown = [name for name in (main_rival(results), results.baseline)
             if name and not results.is_outdated(name)]
    rows: list[list[Value]] = []
    for need in (part for whole in needs_in(results) for part in consistent_parts(results, whole)):
        if len(costs := costs_for(results, need)) <= 2:
            continue
        best, second, *_ = costs
        factors = {results.family(name): significant(cost / costs[best], 2) for name, cost in costs.items()}
        rows.append([printable(need.label), str(len(need.workloads)), set_up_label(results, best),
                     f"{set_up_label(results, second)}, {factors[results.family(second)]}",
                     *(factors.get(results.family(name), "") for name in shown)])
    caption = ("The best structure for each need, in the one set-up that suits all of the row's workloads "
               "best. A figure is a time or size over that of the best, as a geometric mean. On no workload "
               f"of a row does the best take over {HEAVY_LOSS} times as much as another. A structure that "
               "fails on a workload is left out of its row, and an outdated one is left out of all.")
    header = [*headings("for", "workloads", "best", "next best"),
              *(library_labels(results, [name])[0] for name in shown)]
    return Table("advice", caption, header, rows).telling(unit=f"{RATIO} to the best")
