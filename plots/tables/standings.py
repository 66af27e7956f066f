"""How the subject stands against its rivals: the summary, the ranking and its worst losses."""
from __future__ import annotations

from dataclasses import dataclass, replace

from ..results.combining import FEWEST_TO_EMPHASISE, geometric_mean, mean_of_ratios
from ..results.estimates import RANGE_DIGITS, Estimate, significant
from ..results.labels import (competitor_label, family_label, in_sentence, listed, operation_label,
                              rival_caveat, trust_note, workload_label)
from ..results.run import Results, Workload
from .table import RATIO, Label, Remarked, Table, Text, Value, competitor_cell, headings, operation_cell

HEADLINE = ["job", "stored", "heap", "and", "or", "and-count", "contains", "decode"]
INCOMPLETE = "†"
MOST_EXTREMES = 2  # on each side
SUMMARY_AT_BEST = "summary-at-its-best"
PICKED = " A best set-up is picked anew for each workload and operation, so no one set-up need do as well."
EMPHASIS = ("A mean is bold if its 95% interval is below 1, it has five workloads or more, and at least two "
            "thirds of them agree.")
RANKING = ("Each structure's size or time over that of the best on the same workload, as a geometric mean "
           "over all workloads, and its place in the ranking. One that is best everywhere has 1, give or "
           "take noise. Close figures may swap places in another run. A blank is an operation that it lacks, "
           "or that was not run for it.")
UNPLACED = f" {INCOMPLETE}Has no figure on some workloads, and so no place."


@dataclass(frozen=True)
class Duel:
    """The subject against the best of its rivals, in one operation on one workload."""
    workload: Workload
    operation: str
    rival: str
    ratio: Estimate


def duel(results: Results, workload: Workload, operation: str) -> Duel | None:
    rival = results.best_of(results.opponents, workload, operation)
    ratio = results.ratio_to_best(workload, results.baseline, results.opponents, operation)
    return Duel(workload, operation, rival, ratio) if rival and ratio else None


def ratios_to(results: Results, rival: str | None, workloads: list[Workload], operation: str,
              subject: str | None = None) -> list[Estimate]:
    """With no rival, to the best of them on each workload."""
    if rival is None:
        return [each.ratio for w in workloads if (each := duel(results, w, operation))]
    return [ratio for w in workloads
            if (ratio := results.ratio(w, subject or results.baseline, rival, operation))]


def summary_cell(results: Results, rival: str | None, workloads: list[Workload], operation: str,
                 subject: str | None = None) -> Value:
    ratios = ratios_to(results, rival, workloads, operation, subject)
    if not ratios:
        return ""
    rivals = [rival] if rival else results.opponents
    planned = sum(any(results.cell(w, name, operation) for name in rivals)
                  for w in workloads if results.cell(w, results.baseline, operation))
    values = [ratio.value for ratio in ratios]
    mean = replace(mean_of_ratios(ratios), beside=(min(values), max(values)))
    wins = sum(value < 1 for value in values)
    least, most = significant(min(values), RANGE_DIGITS), significant(max(values), RANGE_DIGITS)
    return Remarked(mean, f"{wins}/{len(ratios)}{INCOMPLETE * (planned > len(ratios))}", f"{least}–{most}",
                    {"least": least, "most": most, "wins": str(wins), "points": str(len(ratios)),
                     "missing": str(planned - len(ratios))})


def is_incomplete(rows: list[list[Value]]) -> bool:
    return any(isinstance(value, Remarked) and INCOMPLETE in value.beside for row in rows for value in row)


def how_to_read_means(rows: list[list[Value]], scope: str) -> str:
    gaps = ""
    if is_incomplete(rows):
        gaps = f" {INCOMPLETE}Leaves out workloads on which one of the two has no figure."
    return (f"A cell has the geometric mean over {scope}, with their range and how many of them it wins. "
            f"{EMPHASIS}{gaps}")


def summary_table(results: Results, rival: str, name: str, best: str | None = None) -> Table | None:
    """`best` stands in for the subject."""
    members: dict[tuple[str, str], list[Workload]] = {}
    for operation in results.operations:
        for w in results.with_jobs if operation == results.job else results.workloads:
            members.setdefault((family_label(results, w, operation), operation), []).append(w)
    cells = {key: summary_cell(results, rival, own, key[1], best) for key, own in members.items()}
    families = list(dict.fromkeys(family for family, _ in members))
    rows: list[list[Value]] = [
        [operation_cell(results, operation), *own] for operation in results.operations
        if any(own := [cells.get((family, operation), "") for family in families])]
    subject = competitor_label(results, best or results.baseline)
    caption = (f"Size or time of {subject} over that of {competitor_label(results, rival)}: below 1, "
               f"{subject} wins. {how_to_read_means(rows, 'a family of workloads')}"
               + PICKED * bool(best) + rival_caveat(results, rival)
               + trust_note(results, [results.baseline, rival], results.operations))
    return Table(name, caption, [*headings("operation"), *families], rows, True).telling(
        unit=RATIO, subject=best or results.baseline, rival=rival) if rows else None


def headline_operations(results: Results, rival: str) -> list[str]:
    measured = [op for op in results.operations if ratios_to(results, rival, results.workloads, op)]
    wanted = results.definition.get("evaluation", {}).get("headline", HEADLINE)
    if "stored" not in measured:
        wanted = ["payload" if op == "stored" else op for op in wanted]
    return [op for op in dict.fromkeys(wanted) if op in measured] or measured[:len(HEADLINE)]


def with_extremes(results: Results, rival: str) -> list[str]:
    """The headline's operations, and the largest wins and losses beyond them, unless a definition chose."""
    usual, best = headline_operations(results, rival), results.at_its_best(rival)
    means = {op: geometric_mean(ratios).value for op in results.operations
             if (ratios := ratios_to(results, best, results.workloads, op))}
    if "headline" in results.definition.get("evaluation", {}) or not usual:
        return usual
    order = sorted(means, key=means.__getitem__)
    places = [order.index(op) for op in usual]
    return [*usual, *(op for op in order[:min(*places, MOST_EXTREMES)] if means[op] < 1),
            *(op for op in order[max(places) + 1:][-MOST_EXTREMES:] if means[op] > 1)]


def headline_table(results: Results, rival: str) -> Table:
    """Against the main rival's best set-up, and against the best of all."""
    operations, best = with_extremes(results, rival), results.at_its_best(rival)
    columns: dict[Text, tuple[str | None, str | None]] = {competitor_cell(results, best): (best, None)}
    if has_other_opponents(results, rival):
        columns[Label("best rival", "Best rival on each workload")] = None, None
    if own := results.subject_at_best:
        text = f"{competitor_label(results, own)} over {competitor_label(results, best)}"
        columns[Label(f"{own} over {best}", text)] = best, own
    rows: list[list[Value]] = [
        [operation_cell(results, op), *(summary_cell(results, each, results.workloads, op, top)
                                        for each, top in columns.values())] for op in operations]
    subject = competitor_label(results, results.baseline)
    caption = (f"Size or time of {subject} over its rival's: below 1, it wins. "
               + how_to_read_means(rows, "all the workloads") + PICKED * bool(own)
               + rival_caveat(results, best) + trust_note(results, results.competitors, operations))
    return Table("headline", caption, [*headings("operation"), *columns], rows, True).telling(
        unit=RATIO, subject=results.baseline)


def has_other_opponents(results: Results, rival: str) -> bool:
    return any(results.at_its_best(name) != results.at_its_best(rival) for name in results.opponents)


def has_outdated_opponent(results: Results) -> bool:
    return any(results.is_unfair_to(name, results.baseline) for name in results.opponents)


def tally(results: Results, rival: str | None, operations: list[str]) -> tuple[int, int]:
    ratios = [ratio for op in operations for ratio in ratios_to(results, rival, results.workloads, op)]
    return sum(ratio.value < 1 for ratio in ratios), len(ratios)


def opening(results: Results, rival: str) -> str:
    """How often the subject beats the main rival, and how often it is the best of all."""
    size = next((op for op in ("stored", "payload", "heap") if op in results.operations
                 and tally(results, rival, [op])[1]), None)
    subject, sentences = competitor_label(results, results.baseline), []
    contests = [(subject, "faster", "fastest", "pairs of a workload and an operation",
                 [op for op in results.operations if not results.is_size(op)])]
    if size:
        contests.append((f"In {in_sentence(operation_label(results, size))}, {subject}", "smaller",
                         "smallest", "workloads", [size]))
    for who, better, best, cases, operations in contests:
        best_rival = results.at_its_best(rival)
        wins, count = tally(results, best_rival, operations)
        label = competitor_label(results, best_rival)
        if results.is_unfair_to(rival, results.baseline):
            text = f"{who} loses to {label} in {count - wins} of {count} {cases}, and no win is claimed"
        else:
            text = f"{who} is {better} than {label} in {wins} of {count} {cases}"
        if has_other_opponents(results, rival) and not has_outdated_opponent(results):
            text += ". It is the {} of all in {} of {}".format(best, *tally(results, None, operations))
        sentences += [text + "."] if count else []
    kin = [competitor_label(results, name) for name in results.rivals if name not in results.opponents]
    if kin and has_other_opponents(results, rival):
        sentences.append(f"Its own variants do not count as rivals there: {listed(kin)}.")
    return " ".join(sentences)


def main_rival(results: Results) -> str | None:
    """The first of these that shares a figure with the subject."""
    definition = results.definition
    wanted = [*results.against, definition.get("heat_map"), "roaring", definition.get("baseline"),
              *results.rivals]
    return next((rival for rival in wanted if rival in results.rivals
                 and any(ratios_to(results, rival, results.workloads, op) for op in results.operations)),
                None)


def shown_rival(results: Results, rival: str) -> str:
    """A table that is named for the main rival is against that rival's best set-up."""
    is_main = rival == main_rival(results) and results.family(rival) == rival
    return results.at_its_best(rival) if is_main else rival


def ranking(results: Results, operation: str) -> dict[str, Remarked]:
    """One that lacks a workload gets no place, since it may lack just those that it would lose."""
    ratios = {name: own for name in results.competitors
              if (own := [ratio for w in results.workloads if results.cell(w, name, operation)
                          and (ratio := results.ratio_to_best(w, name, results.competitors, operation))])}
    means = {name: geometric_mean(own) for name, own in ratios.items()}
    most = max(map(len, ratios.values()), default=0)
    placed = [means[name].value for name in means if len(ratios[name]) == most]
    standing = {}
    for name, mean in means.items():
        place = str(1 + sum(other < mean.value for other in placed)) if len(ratios[name]) == most else ""
        standing[name] = Remarked(mean, f"#{place}" if place else INCOMPLETE,
                                  fields={"place": place, "points": str(len(ratios[name]))},
                                  may_be_best=bool(place) and most >= FEWEST_TO_EMPHASISE)
    return standing


def ranking_table(results: Results) -> Table | None:
    standings = {op: standing for op in results.operations if (standing := ranking(results, op))}
    names = [name for name in results.competitors if any(name in each for each in standings.values())]
    rows: list[list[Value]] = [[operation_cell(results, op), *(standing.get(name, "") for name in names)]
                               for op, standing in standings.items()]
    caption = RANKING + (UNPLACED if is_incomplete(rows) else "") + trust_note(results, names, standings)
    header = [*headings("operation"), *(competitor_cell(results, name) for name in names)]
    table = Table("ranking", caption, header, rows, True, range(1, len(header)))
    return table.telling(unit=f"{RATIO} to the best") if len(names) > 1 else None


def worst_losses(results: Results) -> list[Duel]:
    """One for each operation, so that no single weakness fills the list."""
    worst = [max(duels, key=lambda each: each.ratio.value) for op in results.operations
             if (duels := [each for w in results.workloads if (each := duel(results, w, op))])]
    return sorted((each for each in worst if each.ratio.value > 1), key=lambda loss: -loss.ratio.value)


def failures_of_subject(results: Results) -> int:
    return sum(cell.competitor == results.baseline and cell.status not in ("ok", "unsupported")
               for cell in results.cells.values())


def loss_table(results: Results) -> Table:
    subject, failures = competitor_label(results, results.baseline), failures_of_subject(results)
    caption = (f"The worst loss of {subject} in each operation: its size or time over that of the best rival "
               "there, with the 95% interval." + trust_note(results, results.competitors, results.operations))
    if failures:
        caption += f" In {failures} further cells it failed, and has no figure."
    rows: list[list[Value]] = [
        [operation_cell(results, loss.operation), workload_label(results, loss.workload),
         competitor_cell(results, loss.rival), loss.ratio] for loss in worst_losses(results)]
    return Table("losses", caption, headings("operation", "workload", "rival", "ratio"), rows).telling(
        unit=RATIO, subject=results.baseline)
