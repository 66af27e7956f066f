"""What `setbench choose` answers: one table, and one sentence."""
from __future__ import annotations

from dataclasses import dataclass, replace

from ..results.warnings import warning_note
from ..results.estimates import Estimate, significant, three_digits
from ..results.labels import caveats, competitor_label, listed, printable, verification_note
from ..results.ranking import (ONE_QUERY, REPLAYED, Mix, Standing, are_tied, gain_over, is_undecided,
                               operation_of, rank, workloads_for)
from ..results.run import BadInput, Json, Results, Workload
from .table import Label, Table, Value

BYTE_UNITS = (("GB", 1e9), ("MB", 1e6), ("kB", 1e3))


@dataclass(frozen=True)
class Choice:
    results: Results
    mix: Mix
    workloads: list[Workload]
    standings: list[Standing]
    now: Standing | None
    was_replayed: bool = False  # Otherwise the times are sums of operations that were timed apart.
    obstacle: str = ""  # This says why the folder's own mix cannot be ranked.

    @property
    def costs(self) -> dict[str, Estimate]:
        return {each.competitor: each.cost for each in self.standings if each.cost}

    @property
    def leaders(self) -> list[Standing]:
        return self.leaders_among(self.standings)

    def paired_ratio(self, top: Standing, bottom: Standing) -> Estimate | None:
        """What slows all structures in one pass widens each one's interval, and cancels in this."""
        if not self.was_replayed:
            return None
        return self.results.ratio(self.workloads[0], top.competitor, bottom.competitor, REPLAYED)

    def is_tie(self, better: Standing, worse: Standing) -> bool:
        if not (better.cost and worse.cost and are_tied(better.cost, worse.cost)):
            return False
        ratio = self.paired_ratio(worse, better)
        return not (ratio and ratio.has_interval) or are_tied(Estimate.exact(1), ratio)

    def leaders_among(self, standings: list[Standing]) -> list[Standing]:
        """Returns the best, and those that tie with it."""
        return [each for each in standings
                if each.cost and (each is standings[0] or self.is_tie(standings[0], each))]

    def gain_of(self, each: Standing) -> Estimate | None:
        if not (self.now and self.now.cost and each.cost):
            return None
        if each is self.now:
            return Estimate.exact(1)
        gain, paired = gain_over(self.now.cost, each.cost), self.paired_ratio(self.now, each)
        if not (paired and paired.has_interval and gain.has_interval):
            return gain
        return replace(gain, low=min(paired.low, gain.value), high=max(paired.high, gain.value))


def with_shares(mix: Mix) -> Mix:
    return {name: share for name, share in mix.items() if share}


def obstacle_to(results: Results, mix: Mix) -> str:
    """Says why the mix cannot be added up from operations that were timed apart, if it cannot."""
    edits = [name for name in with_shares(mix)
             if (row := results.operations.get(operation_of(results, name))) and row.edits]
    if not edits:
        return ""
    return (f"A mix with {listed(edits)} needs a measurement, since an edit changes the cost of the calls "
            "after it. Give `setbench choose` the data, this --mix and a new --out.")


def within_budget(standing: Standing, budget_mb: float | None) -> Standing:
    size = standing.heap_bytes
    if not (budget_mb and standing.cost) or (size is not None and size <= budget_mb * 1e6):
        return standing
    reason = f"it takes {size_text(size)}" if size else "its memory could not be measured"
    return replace(standing, cost=None, status="over-budget",
                   reason=f"{reason}, and the budget is {budget_mb:g} MB")


def require_what_the_folder_has(results: Results, asked: Json) -> None:
    for name in [asked.get("now"), *asked.get("competitors", [])]:
        if name and name not in results.measured:
            raise BadInput(f'{results.folder} has no competitor "{name}"; it has '
                           f'{", ".join(results.measured)}')
    if "pick" in asked and asked["pick"] != results.manifest.get("choice", {}).get("pick"):
        raise BadInput(f"{results.folder} was not measured with --pick {asked['pick']}, so that needs a "
                       "measurement")


def choice_for(results: Results, asked: Json) -> Choice:
    """What was not asked is as the run had it."""
    require_what_the_folder_has(results, asked)
    own = results.manifest.get("choice", {})
    settings = {**own, **asked}
    if "mix" not in settings:
        raise BadInput(f"{results.folder} was not made by `setbench choose`, so it needs --mix")
    mix = settings["mix"]
    has_trace = any(cell.operation == REPLAYED for cell in results.cells.values())
    was_replayed = has_trace and with_shares(mix) == with_shares(own["mix"])
    if obstacle := "" if was_replayed else obstacle_to(results, mix):
        if "mix" in asked:
            raise BadInput(obstacle)
        return Choice(results, mix, results.workloads, [], None, obstacle=obstacle)
    timed = {REPLAYED: 1} if was_replayed else mix
    workloads = workloads_for(results, timed)
    names = [name for name in results.measured
             if name in settings.get("competitors", [name]) or name == settings.get("now")]
    standings = [within_budget(each, settings.get("budget_mb"))
                 for each in rank(results, timed, workloads, names)]
    standings.sort(key=lambda each: each.cost is None)
    now = next((each for each in standings if each.competitor == settings.get("now")), None)
    return Choice(results, mix, workloads, standings, now, was_replayed)


def size_text(size: int | None) -> str:
    if size is None:
        return "unknown"
    return next((f"{three_digits(size / each)} {unit}" for unit, each in BYTE_UNITS if size >= each),
                f"{size} B")


def memory_clause(choice: Choice, chosen: Standing) -> str:
    sized = [each for each in choice.standings if each.cost and each.heap_bytes]
    if not chosen.heap_bytes:
        return "its memory could not be measured"
    now = choice.now if choice.now and choice.now is not chosen and choice.now.heap_bytes else None
    other = now or min(sized, key=lambda each: each.heap_bytes or 0)
    if not now and other.heap_bytes == chosen.heap_bytes:
        return f"at {size_text(chosen.heap_bytes)} it is the smallest too"
    factor = significant(chosen.heap_bytes / (other.heap_bytes or 1), 2)
    return (f"it takes {size_text(chosen.heap_bytes)}, which is {factor} times the memory of "
            f"{'' if now else 'the smallest, '}{other.competitor}")


def is_library(results: Results, name: str) -> bool:
    """Whether an application can take it as it is. The others are only code of this harness."""
    entry = results.entry(name)
    return bool(entry["usage"] or not entry["ours"])


def best_of(choice: Choice, standings: list[Standing]) -> Standing:
    """Among those that tie, today's structure stays. Otherwise a library wins, and then the smallest."""
    return min(choice.leaders_among(standings), key=lambda each: (
        each is not choice.now, not is_library(choice.results, each.competitor),
        each.heap_bytes or float("inf")))


def gain_clause(choice: Choice, chosen: Standing) -> str:
    gain, now = choice.gain_of(chosen), choice.now
    if not (gain and now) or chosen is now or choice.results.is_unfair_to(now.competitor, chosen.competitor):
        return ""
    return f"{gain.figure} times as fast as {now.competitor}"


def unfairly_beaten(choice: Choice, chosen: Standing) -> list[str]:
    return [name for name in choice.costs if choice.results.is_unfair_to(name, chosen.competitor)]


def verdict_sentence(choice: Choice, chosen: Standing) -> str:
    others = [each.competitor for each in choice.leaders if each is not chosen]
    outdated = unfairly_beaten(choice, chosen)
    speed = "it is the fastest of those that are current" if outdated else "it is the fastest"
    if others:
        speed = f"in time it is a tie with {listed(others)}"
    if gain := gain_clause(choice, chosen):
        speed += f", but {gain}" if others else f", {gain}"
    verb = "Keep" if chosen is choice.now else "Choose"
    if choice.now and choice.now.competitor in outdated:
        verb = "Consider"
    return f"{verb} {chosen.competitor}: {speed}, and {memory_clause(choice, chosen)}."


def library_sentence(choice: Choice, chosen: Standing) -> str:
    if is_library(choice.results, chosen.competitor):
        return ""
    own = f"{chosen.competitor} is only this harness's own code, which you would have to write yourself."
    libraries = [each for each in choice.standings
                 if each.cost and is_library(choice.results, each.competitor)]
    if not libraries:
        return f"{own} No library was ranked."
    best = best_of(choice, libraries)
    slowdown = gain_over(best.cost, chosen.cost).figure if best.cost and chosen.cost else ""
    gain = gain_clause(choice, best)
    return (f"{own} The best library is {best.competitor}, which takes {slowdown} times its time and "
            f"{size_text(best.heap_bytes)}{f', and is {gain}' if gain else ''}."
            + usage_sentence(choice.results, best.competitor))


def usage_sentence(results: Results, name: str) -> str:
    entry = results.entry(name)
    if entry["usage"]:
        return f" To get {name}, {entry['usage']}."
    return f" The set-up of {name} is: {entry['choices']}." if entry["choices"] else ""


def outdated_sentence(choice: Choice, chosen: Standing) -> str:
    if not (choice.now and choice.results.is_unfair_to(choice.now.competitor, chosen.competitor)):
        return ""
    return (f"The {choice.now.competitor} that was measured is outdated. Measure a current one before you "
            "decide against it.")


def lack_of_samples(choice: Choice) -> str:
    best, *others = choice.costs
    close = [name for name in others if is_undecided(choice.costs[best], choice.costs[name])]
    if choice.costs[best].has_interval and not close:
        return ""
    purpose = f"to tell it from {listed(close)}" if close else "for an interval"
    return (f"No choice can be made: {best} had the lowest time, but there are too few samples {purpose}. "
            "Each needs six processes, so raise --processes, --rounds or --cell-seconds.")


def recommendation(choice: Choice) -> str:
    if not choice.costs:
        is_too_large = any(each.status == "over-budget" for each in choice.standings)
        return choice.obstacle or ("No structure can do this mix on this data"
                                   + (" within the budget." if is_too_large else "."))
    if lack := lack_of_samples(choice):
        return lack
    chosen = best_of(choice, choice.standings)
    usage = usage_sentence(choice.results, chosen.competitor)
    sentences = [verdict_sentence(choice, chosen),
                 library_sentence(choice, chosen) or usage.strip(),
                 outdated_sentence(choice, chosen)]
    return printable(" ".join(filter(None, sentences)))


def scope_text(choice: Choice) -> str:
    first, *others = choice.workloads
    data = f"as a geometric mean over {len(choice.workloads)} workloads" if others else f"on {first.name}"
    shares = ", ".join(f"{share:g}% {name}" for name, share in choice.mix.items())
    return printable(f"An average operation of the mix {shares}, {data}.")


def label_of(results: Results, name: str) -> str:
    """A library of ours is not tagged as the harness's own code."""
    plain = results.entry(name)["label"] if is_library(results, name) else None
    return competitor_label(results, name, plain)


def notes_on(choice: Choice) -> list[str]:
    names, text = (sum(getattr(w, key) for w in choice.workloads) for key in ("names", "name_bytes"))
    dictionary = bool(names) * (f", and the dictionary of {names:,} names, whose text alone is "
                                + size_text(text))
    method = ("The calls were replayed in one trace. Memory is the heap of all the sets after it."
              if choice.was_replayed else
              "The times are sums of operations that were timed apart. Memory is the heap of all the sets.")
    notes = [f"{method} It leaves out a pointer to each{dictionary}."] if choice.standings else []
    has_queries = any("queries" in w.parameters for w in choice.workloads)
    if has_queries and not (choice.mix.get(ONE_QUERY) or choice.mix.get("job")):
        notes.append(f"Your queries were measured, but have no share in this mix; give them one as "
                     f"{ONE_QUERY}=50.")
    if choice.now and not choice.now.cost:
        notes.append(f"There is no gain to give, since {choice.now.competitor} is not ranked.")
    return notes


def row_of(choice: Choice, each: Standing) -> list[Value]:
    cost, gain, leaders = each.cost, choice.gain_of(each), choice.leaders
    ends = (cost.value, cost.low, cost.high) if cost and cost.has_interval else (cost.value,) if cost else ()
    shown = (cost.figure, *cost.printed[1:]) if cost else ()
    times: list[Value] = [Label(f"{end:.6g}", text) for end, text in zip(ends, shown)]
    return [Label(each.competitor, label_of(choice.results, each.competitor)),
            *times, *[""] * (3 - len(times)),
            Label(str(each.heap_bytes or ""), size_text(each.heap_bytes) if each.heap_bytes else ""),
            Label(f"{gain.value:.6g}", str(gain)) if gain else "", each.status,
            each.reason or ("a tie for first" if len(leaders) > 1 and each in leaders else ""),
            "; ".join(sorted(cost.warnings)) if cost else ""]


def choice_table(choice: Choice) -> Table:
    header = {"competitor": "Structure", "ns": "Time, ns", "ci_low": "From", "ci_high": "To",
              "bytes": "Memory",
              "gain": "Gain", "status": "Status", "note": "Note", "warning": "Warning"}
    gain = f" The gain is how many times as fast as {choice.now.competitor} it is." if choice.now else ""
    return Table("choice", f"{scope_text(choice)} The best is first, and each has its 95% interval.{gain}",
                 [Label(key, text) for key, text in header.items()],
                 [row_of(choice, each) for each in choice.standings])


def choice_text(choice: Choice) -> str:
    """For a terminal."""
    rows = [["", "ns [95% interval]", "memory", f"gain over {choice.now.competitor}" if choice.now else ""],
            *([each.competitor, str(each.cost), size_text(each.heap_bytes), str(choice.gain_of(each) or "")]
              for each in choice.standings if each.cost)]
    widths = [max(map(len, column)) for column in zip(*rows)]
    lines = ["   ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
    apart = [printable(f"  {each.competitor}: {each.status}: {each.reason}") for each in choice.standings
             if not each.cost]
    warnings = {kind for cost in choice.costs.values() for kind in cost.warnings}
    remarks = [warning_note(warnings).strip(), caveats(choice.results).strip()]
    notes = [*notes_on(choice), *filter(None, remarks)]
    if choice.obstacle:
        return f"{scope_text(choice)}\n{choice.obstacle}"
    return "\n".join([verification_note(choice.results) + scope_text(choice), "", *lines,
                      *(["", "Not ranked:", *apart] if apart else []), "",
                      recommendation(choice), "", *notes])
