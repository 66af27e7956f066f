"""How the subject stands against its rivals: the summary, the ranking and its worst losses."""
from __future__ import annotations

from dataclasses import dataclass

from ..results.estimates import Estimate, geometric_mean, significant
from ..results.labels import competitor_label, family_label, rival_caveat, workload_label
from ..results.run import Results, Workload
from .table import Remarked, Table, Value, competitor_cell, headings, operation_cell

WORST_LOSSES = 5
INCOMPLETE = "†"


@dataclass(frozen=True)
class Duel:
    """The subject against the best of its rivals, in one operation on one workload."""
    workload: Workload
    operation: str
    rival: str
    ratio: Estimate


def best_of(results: Results, names: list[str], workload: Workload, operation: str) -> str | None:
    figures = {name: e.value for name in names if (e := results.estimate(workload, name, operation))}
    return min(figures, key=figures.__getitem__) if figures else None


def duel(results: Results, workload: Workload, operation: str) -> Duel | None:
    rival = best_of(results, results.rivals, workload, operation)
    ratio = results.ratio(workload, results.baseline, rival, operation) if rival else None
    return Duel(workload, operation, rival, ratio) if rival and ratio else None


def ratios_to(results: Results, rival: str, workloads: list[Workload], operation: str) -> list[Estimate]:
    return [ratio for w in workloads if (ratio := results.ratio(w, results.baseline, rival, operation))]


def summary_cell(results: Results, rival: str, workloads: list[Workload], operation: str) -> Value:
    ratios = ratios_to(results, rival, workloads, operation)
    if not ratios:
        return ""
    planned = sum(all(results.cell(w, name, operation) for name in (results.baseline, rival))
                  for w in workloads)
    values = [ratio.value for ratio in ratios]
    least, most, wins = significant(min(values), 2), significant(max(values), 2), sum(v < 1 for v in values)
    return Remarked(geometric_mean(ratios), f"{wins}/{len(ratios)}{INCOMPLETE * (planned > len(ratios))}",
                    f"{least}–{most}", {"least": least, "most": most, "wins": str(wins),
                                        "points": str(len(ratios)), "missing": str(planned - len(ratios))})


def is_incomplete(rows: list[list[Value]]) -> bool:
    return any(isinstance(value, Remarked) and INCOMPLETE in value.beside for row in rows for value in row)


def summary_table(results: Results, rival: str, name: str) -> Table | None:
    members: dict[tuple[str, str], list[Workload]] = {}
    for operation in results.operations:
        for w in results.with_jobs if operation == results.job else results.workloads:
            members.setdefault((family_label(results, w, operation), operation), []).append(w)
    cells = {key: summary_cell(results, rival, workloads, key[1]) for key, workloads in members.items()}
    families = list(dict.fromkeys(family for family, _ in members))
    rows: list[list[Value]] = [
        [operation_cell(results, operation), *own] for operation in results.operations
        if any(own := [cells.get((family, operation), "") for family in families])]
    subject = competitor_label(results, results.baseline)
    caption = (f"Size or time of {subject} over that of {competitor_label(results, rival)}: below 1, "
               f"{subject} wins. A cell has the geometric mean over a family of workloads, in brackets how "
               "many of those it wins, and the range. "
               "A mean is bold if its 95% interval is below 1.")
    if is_incomplete(rows):
        caption += f" {INCOMPLETE}Leaves out workloads on which one of the two has no figure."
    caption += rival_caveat(results, rival)
    return Table(name, caption, [*headings("operation"), *families], rows, True,
                 narrow_text=9) if rows else None


def main_rival(results: Results) -> str | None:
    """The first of these that shares a figure with the subject."""
    definition = results.definition
    wanted = [*results.against, definition.get("heat_map"), "roaring", definition.get("baseline"),
              *results.rivals]
    return next((rival for rival in wanted if rival in results.rivals
                 and any(ratios_to(results, rival, results.workloads, op) for op in results.operations)),
                None)


def ranking(results: Results, operation: str) -> dict[str, Remarked]:
    """One that lacks a workload gets no place, since it may lack just those that it would lose."""
    best = {w: name for w in results.workloads
            if (name := best_of(results, results.competitors, w, operation))}
    ratios = {name: own for name in results.competitors
              if (own := [ratio for w in best if (ratio := results.ratio(w, name, best[w], operation))])}
    means = {name: geometric_mean(own) for name, own in ratios.items()}
    most = max(map(len, ratios.values()), default=0)
    placed = [means[name].value for name in means if len(ratios[name]) == most]
    standing = {}
    for name, mean in means.items():
        place = str(1 + sum(other < mean.value for other in placed)) if len(ratios[name]) == most else ""
        standing[name] = Remarked(mean, f"#{place}" if place else INCOMPLETE,
                                  fields={"place": place, "points": str(len(ratios[name]))},
                                  may_be_best=bool(place))
    return standing


def ranking_table(results: Results) -> Table | None:
    standings = {op: standing for op in results.operations if (standing := ranking(results, op))}
    names = [name for name in results.competitors if any(name in each for each in standings.values())]
    rows: list[list[Value]] = [[operation_cell(results, op), *(standing.get(name, "") for name in names)]
                               for op, standing in standings.items()]
    caption = ("Each structure's size or time over that of the best on the same workload, as a "
               "geometric mean over all workloads, and its place in the ranking. One that is best "
               "everywhere has 1, give or take noise. Close figures may swap places in another run. A blank "
               "is an operation that it lacks.")
    if is_incomplete(rows):
        caption += f" {INCOMPLETE}Has no figure on some workloads, and so no place."
    header = [*headings("operation"), *(competitor_cell(results, name) for name in names)]
    return Table("ranking", caption, header, rows, True, range(1, len(header))) if len(names) > 1 else None


def worst_losses(results: Results) -> list[Duel]:
    duels = [each for w in results.workloads for op in results.operations
             if (each := duel(results, w, op))]
    losses = [each for each in duels if each.ratio.value > 1]
    return sorted(losses, key=lambda loss: -loss.ratio.value)[:WORST_LOSSES]


def failures_of_subject(results: Results) -> int:
    return sum(cell.competitor == results.baseline and cell.status not in ("ok", "unsupported")
               for cell in results.cells.values())


def loss_table(results: Results) -> Table:
    subject, failures = competitor_label(results, results.baseline), failures_of_subject(results)
    caption = (f"The worst losses of {subject}: its size or time over that of the best rival there, with "
               "the 95% interval.")
    if failures:
        caption += f" In {failures} further cells it failed, and has no figure."
    rows: list[list[Value]] = [
        [operation_cell(results, loss.operation), workload_label(results, loss.workload),
         competitor_cell(results, loss.rival), loss.ratio] for loss in worst_losses(results)]
    return Table("losses", caption, headings("operation", "workload", "rival", "ratio"), rows, narrow_text=20)
