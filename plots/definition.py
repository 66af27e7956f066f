"""Checks what the plots read in a definition. docs/definitions.md gives its form."""
from __future__ import annotations

import difflib
import enum
import json
import re
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable, Collection, Iterator, Mapping

from .figures.sheets import KINDS, figure_entries
from .figures.styles import DASHES, MARKERS
from .results.claims import COMBINERS, MEASURES
from .results.mathematics import unfit_formulas
from .results.run import COLLECTIONS, JOBS, BadInput, Json
from .tables.table import INCHES

MOST_MISTAKES_SHOWN = 10


class Gravity(enum.IntEnum):
    HARMLESS = 0  # such as a style for a competitor that this build lacks
    MISLEADING = 1  # refused before a run; a finished run is still drawn
    FATAL = 2


@dataclass(frozen=True)
class Mistake:
    key: str
    text: str
    gravity: Gravity = Gravity.FATAL


Shape = Callable[[Any, str], Iterator[Mistake]]  # takes a value, and the keys that lead to it


def must_be(what: str, test: Callable[[Any], object], gravity: Gravity = Gravity.FATAL) -> Shape:
    def check(value: Any, key: str) -> Iterator[Mistake]:
        if not test(value):
            yield Mistake(key, f"must be {what}, not {json.dumps(value)[:60]}", gravity)
    return check


def is_number(value: Any) -> bool:
    return isinstance(value, (int, float)) and not isinstance(value, bool)


ANYTHING = must_be("anything", lambda _: True)
TEXT = must_be("a text", lambda value: isinstance(value, str))
REMARK = must_be("a text", lambda value: isinstance(value, str) or is_number(value), Gravity.MISLEADING)
NUMBER = must_be("a number", is_number)
SWITCH = must_be("true or false", lambda value: value in (True, False), Gravity.MISLEADING)
SPAN = must_be("two numbers, the lower first", lambda value: isinstance(value, list) and len(value) == 2
               and all(map(is_number, value)) and value[0] <= value[1])
OBJECT = must_be("an object", lambda value: isinstance(value, dict))
WIDTH = must_be('"column", "page" or inches from 2 to 20', lambda value: 2 <= value <= 20 if is_number(value)
                else isinstance(value, str) and value in INCHES)


def among(names: Collection[str], what: str, gravity: Gravity = Gravity.MISLEADING) -> Shape:
    def check(value: Any, key: str) -> Iterator[Mistake]:
        if not isinstance(value, str):
            yield from TEXT(value, key)
        elif value not in names:
            close = difflib.get_close_matches(value, list(names), 1)
            hint = (f'did you mean "{close[0]}"?' if close
                    else f"there are {', '.join(name for name in names if name[:1] != '?') or 'none'}")
            yield Mistake(key, f'no {what} is named "{value}"; {hint}',
                          Gravity.FATAL if value.startswith("@") else gravity)
    return check


def list_of(shape: Shape) -> Shape:
    def check(value: Any, key: str) -> Iterator[Mistake]:
        yield from must_be("a list", lambda _: isinstance(value, list))(value, key)
        for number, item in enumerate(value if isinstance(value, list) else []):
            yield from shape(item, f"{key}[{number}]")
    return check


def map_of(names: Shape, shape: Shape) -> Shape:
    def check(value: Any, key: str) -> Iterator[Mistake]:
        yield from OBJECT(value, key)
        for name, item in value.items() if isinstance(value, dict) else []:
            yield from names(name, key)
            yield from shape(item, f"{key}.{name}")
    return check


def fields(required: Mapping[str, Shape], optional: Mapping[str, Shape],
           rule: Shape = ANYTHING, unknown: Gravity = Gravity.MISLEADING) -> Shape:
    """The rule sees only an object whose fields can all be used."""
    shapes = {**required, **optional}

    def check(value: Any, key: str) -> Iterator[Mistake]:
        found = list(map_of(among(shapes, "key", unknown), ANYTHING)(value, key))
        for name in shapes if isinstance(value, dict) else []:
            if name in value:
                found += shapes[name](value[name], f"{key}.{name}".lstrip("."))
            elif name in required:
                found.append(Mistake(key, f'needs the key "{name}"'))
        yield from found
        if not any(mistake.gravity == Gravity.FATAL for mistake in found):
            yield from rule(value, key)
    return check


def texts_in(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    for part in value.values() if isinstance(value, dict) else value if isinstance(value, list) else []:
        yield from texts_in(part)


def entries_in(definition: Json, key: str) -> list[Json]:
    listed = definition.get(key)
    return [entry for entry in listed if isinstance(entry, dict)] if isinstance(listed, list) else []


class Checker:
    def __init__(self, manifest: Json, definition: Json, absent: Collection[str] | None):
        """setbench has resolved a definition that comes with a list of its absent competitors."""
        self.definition, self.workloads, self.built = definition, manifest["workloads"], manifest["available"]
        self.is_resolved = absent is not None
        optional = [text for text in texts_in(definition) if re.fullmatch(r"\?[\w-]+", text)]
        self.names = [*self.built, *(absent or ()), *(text[1:] for text in optional)]
        groups = definition.get("groups")
        self.members = [*self.names, *optional,
                        *(f"@{name}" for name in (groups if isinstance(groups, dict) else []))]
        self.competitor = among(self.names, "competitor")
        self.competitors = list_of(among(self.members, "competitor or group"))
        self.perhaps_absent = among(self.names, "competitor of this build", Gravity.HARMLESS)
        self.operation = among(manifest["operations"], "operation")
        self.form = among(manifest["forms"], "form of workload")
        sweeps = [str(entry.get("name")) for entry in entries_in(definition, "sweeps")]
        self.sweeps, self.operations = dict.fromkeys([*sweeps, COLLECTIONS, JOBS]), manifest["operations"]
        self.sweep = among(self.sweeps, "sweep")

    def points_of(self, sweep: str, axis: str) -> list[float]:
        return [entry[axis] for entry in self.workloads if entry.get("sweep") == sweep and axis in entry]

    def measures(self, sweeps: Collection[str], operation: str, competitor: str = "") -> bool:
        """Whether a run of the whole definition could, with any data and in any profile."""
        lists = [entry.get("measure") for entry in entries_in(self.definition, "sweeps")
                 if entry.get("name") in sweeps]
        if {COLLECTIONS, JOBS} & set(sweeps):
            lists += [self.definition.get(key) for key in (COLLECTIONS, JOBS)]
        return any(operation in entry["operations"] and (not competitor or competitor in entry["competitors"])
                   for each in lists for entry in each or [])

    def unmeasured(self, sweeps: Collection[str], operations: Collection[str], key: str,
                   competitors: Collection[str] = ()) -> Iterator[Mistake]:
        if not self.is_resolved or not set(sweeps) <= set(self.sweeps):
            return
        for operation in (each for each in operations if each in self.operations):
            lacking = [f" for {name}" for name in competitors
                       if name in self.built and not self.measures(sweeps, operation, name)]
            for whom in lacking if self.measures(sweeps, operation) else [""]:
                yield Mistake(key, f'no "measure" of {" or ".join(sweeps)} has {operation}{whom}',
                              Gravity.MISLEADING)

    def sweep_rule(self, sweep: Json, key: str) -> Iterator[Mistake]:
        if sweep.get("x_scale") == "logit" and max(self.points_of(sweep["name"], "x"), default=0) >= 1:
            yield Mistake(f"{key}.x_scale", 'can be "logit" only if every x is below 1')

    def figure_rule(self, figure: Json, key: str) -> Iterator[Mistake]:
        kind = figure.get("kind", "sweep")
        if kind == "paper" and "width" in figure:
            yield Mistake(f"{key}.width", 'does not go with the kind "paper"; take "sweep"')
        if kind == "pareto":
            yield from self.unmeasured(self.sweeps, ["heap", figure.get("operation", "and")], key)
            return
        for number, panel in enumerate(figure.get("panels", [])):
            yield from self.unmeasured([panel["sweep"]], [panel["operation"]], f"{key}.panels[{number}]")
        if not figure.get("panels") and "sweep" not in figure:
            yield Mistake(key, 'needs the key "panels" or "sweep"')
            return
        parts = figure.get("panels") or [figure]
        for sweep, has_row in dict.fromkeys((part["sweep"], "y" in part) for part in parts):
            if kind != "map" and self.points_of(sweep, "y") and not has_row:
                yield Mistake(f"{key}.kind", f'must be "map", since {sweep} has a "y" and a panel has none')
            elif has_row and self.points_of(sweep, "x") and not self.points_of(sweep, "y"):
                yield Mistake(key, f'a panel has a "y", which {sweep} lacks', Gravity.MISLEADING)
            elif (any(entry.get("sweep") == sweep for entry in self.workloads) or sweep == COLLECTIONS) \
                    and not self.points_of(sweep, axis := "y" if kind == "map" else "x"):
                yield Mistake(key, f'cannot show {sweep}, which has no "{axis}"', Gravity.MISLEADING)

    def figure(self) -> Shape:
        positive = must_be("a number above 0", lambda value: is_number(value) and value > 0)
        panel = fields({"sweep": self.sweep, "operation": self.operation},
                       {"name": TEXT, "title": TEXT, "y_label": TEXT, "scale": positive, "x": SPAN,
                        "y": NUMBER})
        return fields({"name": TEXT}, {
            "title": TEXT, "kind": among(KINDS, "kind of figure", Gravity.FATAL), "sweep": self.sweep,
            "panels": list_of(panel), "competitors": self.competitors, "per_value": SWITCH,
            "by_working_set": SWITCH, "width": WIDTH,
            "legend": map_of(self.perhaps_absent, TEXT), "operation": self.operation,
            "at": map_of(self.sweep, list_of(NUMBER))}, self.figure_rule)

    def test(self) -> Shape:
        subjects = self.definition.get("subjects")
        casts = [set(cast) for cast in subjects.values() if isinstance(cast, dict)] \
            if isinstance(subjects, dict) else []
        players = list_of(among([*self.members, *(set.intersection(*casts) if casts else [])],
                                "competitor, group or role of every subject"))
        divisors = {"ratio": players, "operation-ratio": list_of(self.operation),
                    "time-per-byte-ratio": list_of(self.sweep)}

        def rule(test: Json, key: str) -> Iterator[Mistake]:
            if "at_least" not in test and "at_most" not in test:
                yield Mistake(key, 'needs the key "at_least" or "at_most"')
            if test.get("combine") == "slope" and test.get("x", [0])[0] <= 0 and any(
                    0 in self.points_of(sweep, "x") for sweep in test["sweeps"]):
                yield Mistake(key, 'a slope is of logarithms, so its "x" must leave out the point 0')
            measure = test.get("measure", "ratio")
            others = test.get("over", [])
            yield from self.unmeasured(
                test["sweeps"], [*test["operations"], *others * (measure == "operation-ratio")], key,
                [*test["of"], *others * measure.startswith("ratio")])
            if measure in divisors:
                yield from divisors[measure](test["over"], f"{key}.over") if "over" in test else [
                    Mistake(key, 'needs the key "over"', Gravity.MISLEADING)]

        return fields({"of": players, "operations": list_of(self.operation), "sweeps": list_of(self.sweep)}, {
            "over": list_of(TEXT), "measure": among(MEASURES, "measure", Gravity.FATAL), "x": SPAN,
            "combine": among(["each", *COMBINERS], "way to combine", Gravity.FATAL), "apart": SWITCH,
            "forms": list_of(self.form), "at_least": NUMBER, "at_most": NUMBER}, rule, Gravity.FATAL)

    def differs(self, value: Any, key: str) -> Iterator[Mistake]:
        subjects = self.definition.get("subjects")
        by_subject = map_of(among(subjects if isinstance(subjects, dict) else [""], "subject"), REMARK)
        return (by_subject if isinstance(value, dict) else REMARK)(value, key)

    def whole_rule(self, definition: Json, _: str) -> Iterator[Mistake]:
        for formula in unfit_formulas(definition):
            yield Mistake("math",
                          f"{formula} is not well formed, or has a command that the manual does not list")
        names = [entry["name"] for entry in figure_entries(definition, lambda sweep: False)]
        yield from list_of(among(names, "figure", Gravity.FATAL))(
            definition.get("evaluation", {}).get("figures", []), "evaluation.figures")

    def whole(self) -> Shape:
        """What is measured is for setbench to check."""
        sweep = fields({"name": TEXT}, {
            **dict.fromkeys(["workload", "measure", "x", "y", "timed_at", "sets", "part"], ANYTHING),
            **dict.fromkeys(["title", "family", "description", "x_label", "y_label"], TEXT),
            "x_scale": among(["log", "logit", "linear"], "scale", Gravity.FATAL)}, self.sweep_rule)
        colour = must_be('a colour such as "#0072b2"',
                         lambda value: isinstance(value, str) and re.fullmatch("#[0-9a-fA-F]{6}", value))
        style = fields({"colour": colour, "marker": among(MARKERS, "marker", Gravity.FATAL)},
                       {"filled": SWITCH, "dash": among(DASHES, "dash", Gravity.FATAL)})
        two_texts = must_be("two texts: a name and a size", lambda value: isinstance(value, list)
                            and [type(item) for item in value] == [str, str])
        member = among(self.members, "competitor or group")
        for_setbench = ["collections", "jobs", "settings", "counted", "groups", "operation_groups"]
        keys = {
            **dict.fromkeys(for_setbench, ANYTHING),
            "names": map_of(self.perhaps_absent, TEXT), "math": SWITCH, "table_width": WIDTH,
            "title": REMARK, "source": TEXT, "sweeps": list_of(sweep), "baseline": self.competitor,
            "heat_map": self.competitor, "caveats": map_of(self.perhaps_absent, TEXT),
            "styles": map_of(self.perhaps_absent, style), "figures": list_of(self.figure()),
            "evaluation": fields({}, {"figures": list_of(TEXT), "real_data": list_of(self.operation),
                                      "headline": list_of(self.operation)}),
            "table1": fields({"caption": TEXT, "sweeps": list_of(self.sweep), "competitors": self.competitors,
                              "paper": map_of(self.perhaps_absent, two_texts)}, {}),
            "subjects": map_of(TEXT, map_of(TEXT, member)),
            "claims": list_of(fields({"text": TEXT, "tests": list_of(self.test())},
                                     {"section": REMARK, "note": REMARK, "differs": self.differs}))}
        return fields({}, keys, self.whole_rule)


def refuse_mistakes(checker: Checker, source: str, least: Gravity, advice: str = "") -> None:
    """Those that are less grave than `least` become notes."""
    mistakes = list(checker.whole()(checker.definition, ""))
    grave = [mistake for mistake in mistakes if mistake.gravity >= least]
    lines = [f"{source}: {'' if grave else 'note: '}{mistake.key or 'the definition'}: {mistake.text}"
             for mistake in (grave or mistakes)[:MOST_MISTAKES_SHOWN]]
    if len(grave or mistakes) > len(lines):
        lines.append(f"and {len(grave or mistakes) - len(lines)} more")
    if grave:
        raise BadInput("\n".join(lines) + advice)
    for line in lines:
        print(line, file=sys.stderr)


def require_drawable(manifest: Json, folder: Path) -> None:
    checker = Checker(manifest, manifest.get("definition") or {}, None)
    refuse_mistakes(checker, f"the definition in {folder}", Gravity.FATAL,
                    "\nThe measurements are whole: `setbench plot DIR --definition FILE` "
                    "draws them from a corrected file.")


def with_definition(manifest: Json, path: str, definition: Json, absent: list[str]) -> Json:
    """Checks a definition that setbench has resolved. Returns the manifest with that in place of its own."""
    frozen = manifest.get("definition") or {}
    refuse_mistakes(Checker(manifest, definition, absent), path, Gravity.MISLEADING)
    measured, described = ({entry["name"] for entry in each.get("sweeps", [])}
                           for each in (frozen, definition))
    if lacking := sorted(measured - described):
        raise BadInput(f'{path}: sweeps: lacks "{lacking[0]}", which this run measured')
    for name in sorted(described - measured):
        print(f'{path}: note: sweeps: this run did not measure "{name}"', file=sys.stderr)
    return {**manifest, "definition": definition, "frozen_definition": frozen}
