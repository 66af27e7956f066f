"""Which structure is best for each kind of need, by the ranking that `setbench choose` uses."""
from __future__ import annotations

from ..results.estimates import significant
from ..results.labels import family_label, form_label, library_labels
from ..results.ranking import Mix, rank
from ..results.run import BEST, Results, Workload
from .standings import main_rival
from .table import RATIO, Table, Value, headings

ARRAYS_BECOME_BITMAPS = 1 / 16  # in Roaring
ONE_OPERATION = {"Size on disk": "stored", "Size in memory": "heap", "Many-way OR": "union-many",
                 "Looking up a value": "contains", "Rank": "rank", "Reading out": "decode",
                 "Building": "build",
                 "Adding a value": "add"}


def needs_in(results: Results) -> dict[str, tuple[Mix, list[Workload]]]:
    def family(name: str) -> list[Workload]:
        return [w for w in results.workloads if family_label(results, w) == name]

    needs: dict[str, tuple[Mix, list[Workload]]] = {}
    for w in results.with_jobs:
        needs.setdefault(f"Job: {form_label(results, w)}", ({results.job or "": 1}, []))[1].append(w)
    is_sparse = {w: w.parameters.get("density", 0) < ARRAYS_BECOME_BITMAPS for w in family("Uniform")}
    for label, workloads in {"real data": family("Real data"),
                             "uniform below density 1/16": [w for w in is_sparse if is_sparse[w]],
                             "uniform from 1/16": [w for w in is_sparse if not is_sparse[w]],
                             "clustered": family("Clustered")}.items():
        needs[f"AND and OR, {label}"] = {"and": 1, "or": 1}, workloads
    plain = [w for w in results.workloads if w not in results.with_jobs]
    needs.update({label: ({operation: 1}, plain) for label, operation in ONE_OPERATION.items()})
    return {need: (mix, measured) for need, (mix, workloads) in needs.items()
            if (measured := [w for w in workloads
                             if all(results.estimate(w, results.baseline, op) for op in mix)])}


def structure_of(results: Results, name: str) -> str:
    return library_labels(results, [name.removeprefix(BEST)])[0]


def factors_for(results: Results, mix: Mix, workloads: list[Workload]) -> dict[str, float]:
    """Each structure at its best set-up, over the best of them, which comes first."""
    names = list(dict.fromkeys(map(results.at_its_best, [results.baseline, *results.opponents])))
    costs = {each.competitor: each.cost.value for each in rank(results, mix, workloads, names) if each.cost}
    return {structure_of(results, name): cost / min(costs.values()) for name, cost in costs.items()}


def advice_table(results: Results) -> Table | None:
    shown = [structure_of(results, name) for name in (main_rival(results), results.baseline) if name]
    rows: list[list[Value]] = []
    for need, (mix, workloads) in needs_in(results).items():
        if len(factors := factors_for(results, mix, workloads)) > 2:
            best, second, *_ = factors
            rows.append([need, str(len(workloads)), best, f"{second}, {significant(factors[second], 2)}",
                         *(significant(factors[name], 2) if name in factors else "" for name in shown)])
    return Table("advice",
                 "The best structure for each need, each at its best set-up. A figure is a time or size over "
                 "that of the best, as a geometric mean. One that fails on a workload is left out of its "
                 "row.",
                 [*headings("for", "workloads", "best", "next best"), *shown], rows).telling(
        unit=f"{RATIO} to the best")
