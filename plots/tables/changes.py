"""The answer to "did my change help?", in words and as a table."""
from __future__ import annotations

from ..results.changes import NO_CHANGE, NOISE, WORTH_KNOWING, Change, changes_in, kept_builds
from ..results.warnings import warning_note
from ..results.estimates import Estimate
from ..results.labels import listed, printable, workload_label
from ..results.run import Results
from .table import Label, Table, Value, competitor_cell, headings, operation_cell

MOST_WORKLOADS_NAMED = 3


def amount(change: Change, ratio: Estimate) -> str:
    return f"{ratio.value - 1:+.1%} in {'size' if change.is_size else 'time'}, a ratio of {ratio}"


def where(change: Change) -> str:
    phrases = []
    for verdict, workloads in change.moved.items():
        named = [f"{printable(w.name)} ({change.ratios[w]})" for w in workloads[:MOST_WORKLOADS_NAMED]]
        more = [f"{len(workloads) - len(named)} more"] if len(workloads) > len(named) else []
        phrases.append(f"\n      {verdict} on {len(workloads)} of {len(change.ratios)}: "
                       + "; ".join(named + more))
    return "".join(phrases)


def in_short(results: Results, kept: str, changes: list[Change]) -> str:
    name, operations = kept_builds(results)[kept], dict[str, list[str]]()
    for change in changes:
        is_mixed = change.moved and change.verdict == NO_CHANGE
        operations.setdefault("partly changed" if is_mixed else change.verdict, []).append(change.operation)
    phrases = [f"{word} in {listed(names)}" for word, names in operations.items() if word != NO_CHANGE]
    if NO_CHANGE in operations:
        phrases.append(f"{NO_CHANGE} in the rest" if phrases else NO_CHANGE)
    if wide := [change.operation for change in changes if change.may_hide_one]:
        phrases.append(f"the noise in {listed(wide)} could hide {WORTH_KNOWING:.0%} or more")
    failed = [cell.operation for cell in results.cells.values() if cell.competitor == name
              and not cell.estimate and results.estimate(cell.workload, kept, cell.operation)]
    phrases += [f"it now fails at, or lacks, {listed(list(dict.fromkeys(failed)))}"] if failed else []
    return f"{name} against {kept}: {'; '.join(phrases) or 'no figure of both'}."


def summaries(results: Results) -> dict[str, list[Change]]:
    """A sentence for each kept build, with the changes that it sums up."""
    changes = changes_in(results)
    groups = {kept: [change for change in changes if change.kept == kept] for kept in kept_builds(results)}
    return {in_short(results, kept, own): own for kept, own in groups.items()}


def changes_text(results: Results) -> str:
    lines, warnings = [], set[str]()
    for sentence, changes in summaries(results).items():
        lines += [sentence,
                  *(f"  {c.operation}: {c.verdict}, {amount(c, c.mean)}{where(c)}" for c in changes)]
        warnings.update(kind for change in changes for kind in change.mean.warnings)
    return "\n".join(filter(None, [*lines, warning_note(warnings).strip()]))


def change_table(results: Results) -> Table:
    rows: list[list[Value]] = []
    for change in changes_in(results):
        places = [(Label(w.name, workload_label(results, w)), change.verdict_on(w), ratio)
                  for w, ratio in change.ratios.items()]
        if len(places) > 1:
            places.insert(0, (Label("geometric mean", "Geometric mean"), change.verdict, change.mean))
        rows += [[competitor_cell(results, change.kept), operation_cell(results, change.operation), *place]
                 for place in places]
    return Table("changes", "The size or time of today's build over that of the kept one. A time has "
                 f"changed if its whole interval is over {NOISE:.0%} from 1, and the passes agree too well "
                 f"for chance, given the number of times that are tested. {results.method}",
                 headings("kept build", "operation", "workload", "verdict", "ratio"), rows)
