"""What `setbench choose` answers: one table, and one sentence."""
from __future__ import annotations

from dataclasses import dataclass

from ..results.doubts import doubt_note
from ..results.estimates import Estimate, significant, three_digits
from ..results.labels import caveats, competitor_label, listed, printable, verification_note
from ..results.ranking import ONE_QUERY, Mix, Standing, are_tied, gain_over, rank, workloads_for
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

    @property
    def costs(self) -> dict[str, Estimate]:
        return {each.competitor: each.cost for each in self.standings if each.cost}

    @property
    def leaders(self) -> list[Standing]:
        """The best, and those that tie with it."""
        best = self.standings[0].cost
        return [each for each in self.standings if best and each.cost and are_tied(best, each.cost)]

    def gain_of(self, each: Standing) -> Estimate | None:
        if not (self.now and self.now.cost and each.cost):
            return None
        return Estimate.exact(1) if each is self.now else gain_over(self.now.cost, each.cost)


def choice_for(results: Results, asked: Json) -> Choice:
    """What was not asked is as the run had it."""
    asked = {**results.manifest.get("choice", {}), **asked}
    if "mix" not in asked:
        raise BadInput(f"{results.folder} was not made by `setbench choose`, so it needs --mix")
    if asked.get("now", results.measured[0]) not in results.measured:
        raise BadInput(f'{results.folder} has no competitor "{asked["now"]}"; it has '
                       f'{", ".join(results.measured)}')
    workloads = workloads_for(results, asked["mix"])
    standings = rank(results, asked["mix"], workloads, results.measured)
    now = next((each for each in standings if each.competitor == asked.get("now")), None)
    return Choice(results, asked["mix"], workloads, standings, now)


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


def recommendation(choice: Choice) -> str:
    """Among those that tie, today's structure stays, and otherwise the smallest wins."""
    leaders = choice.leaders
    if not leaders:
        return "No structure can do this mix on this data."
    chosen = min(leaders, key=lambda each: (each is not choice.now, each.heap_bytes or float("inf")))
    others = [each.competitor for each in leaders if each is not chosen]
    speed = f"in time it is a tie with {listed(others)}" if others else "it is the fastest"
    if chosen is not choice.now and (gain := choice.gain_of(chosen)):
        speed += f", {'but ' * bool(others)}{gain.figure} times as fast as "
        speed += choice.now.competitor if choice.now else ""
    return (f"{'Keep' if chosen is choice.now else 'Choose'} {chosen.competitor}: {speed}, and "
            f"{memory_clause(choice, chosen)}.")


def scope_text(choice: Choice) -> str:
    first, *others = choice.workloads
    data = f"as a geometric mean over {len(choice.workloads)} workloads" if others else f"on {first.name}"
    shares = ", ".join(f"{share:g}% {name}" for name, share in choice.mix.items())
    return printable(f"An average operation of the mix {shares}, {data}.")


def notes_on(choice: Choice) -> list[str]:
    names, text = (sum(getattr(w, key) for w in choice.workloads) for key in ("names", "name_bytes"))
    dictionary = bool(names) * (f", and the dictionary of {names:,} names, whose text alone is "
                                + size_text(text))
    notes = [f"Memory is the heap of all the sets. It leaves out a pointer to each{dictionary}."]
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
    return [Label(each.competitor, competitor_label(choice.results, each.competitor)),
            *times, *[""] * (3 - len(times)),
            Label(str(each.heap_bytes or ""), size_text(each.heap_bytes) * bool(each.heap_bytes)),
            Label(f"{gain.value:.6g}", str(gain)) if gain else "", each.status,
            each.reason or "a tie for first" * (len(leaders) > 1 and each in leaders),
            "; ".join(sorted(cost.doubts)) if cost else ""]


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
    doubts = {kind for cost in choice.costs.values() for kind in cost.doubts}
    notes = [*notes_on(choice), *filter(None, [doubt_note(doubts).strip(), caveats(choice.results).strip()])]
    return "\n".join([verification_note(choice.results) + scope_text(choice), "", *lines,
                      *["", "Not ranked:", *apart] * bool(apart), "",
                      recommendation(choice), "", *notes])
