"""What differs between two runs, apart from their figures."""
from __future__ import annotations

from .results.released import UNCHARGED_WORK
from .results.run import Json, Results

MACHINE_FACTS = {"cpu": "CPU", "virtual": "virtual", "core_kind": "kind of core"}
BUILD_FACTS = {key: key for key in ("version", "compiler", "flags", "allocator", "commit")}
COMPETITOR_FACTS = {"version": "version", "kernel": "instruction set", "flags": "own flags",
                    "choices": "set-up", "skipped": "skipped"}
HASHES = ("commit", "fingerprint", "sha256")
NOTABLY_HIGHER_FLOOR = 1.03


def shown(key: str, value: object) -> str:
    text = {True: "yes", False: "no"}[value] if isinstance(value, bool) else str(value).strip()
    return "none" if value in (None, "") else text[:7] if key in HASHES else text


def changes_in(before: Json, after: Json, facts: dict[str, str]) -> list[str]:
    """A fact that one of the releases did not record is no change."""
    return [f"{words} differs" if key == "choices"
            else f"{words} {shown(key, before[key])}, then {shown(key, after[key])}"
            for key, words in facts.items()
            if key in before and key in after and shown(key, before[key]) != shown(key, after[key])]


def rebuilt(a: Results, b: Results) -> dict[str, str]:
    """The competitors whose programs differ, with their fingerprints."""
    return {name: changes[0] for name in a.measured if name in b.measured
            and (changes := changes_in(a.entry(name), b.entry(name), {"fingerprint": "fingerprint"}))}


def has_other_code(a: Results, b: Results, competitor: str) -> bool:
    return bool(changes_in(a.entry(competitor), b.entry(competitor),
                           {"fingerprint": "", "version": "", "choices": ""}))


def is_all_rebuilt(a: Results, b: Results) -> bool:
    """As by another release, compiler or C library. A fingerprint then singles nobody out."""
    shared = [name for name in a.measured if name in b.measured and not a.entry(name)["skipped"]]
    return len(shared) > 1 and set(shared) <= set(rebuilt(a, b))


def changed_competitors(a: Results, b: Results) -> dict[str, list[str]]:
    """By what changed in them."""
    changed: dict[str, list[str]] = {}
    programs = {} if is_all_rebuilt(a, b) else rebuilt(a, b)
    for name in (name for name in a.measured if name in b.measured):
        changes = changes_in(a.entry(name), b.entry(name), COMPETITOR_FACTS)
        changes += changes_in(a.entry(name).get("adapter") or {}, b.entry(name).get("adapter") or {},
                              {"sha256": "its file's SHA-256"})
        if name in programs:
            changes.append(programs[name])
        if changes:
            changed.setdefault("; ".join(changes), []).append(name)
    return changed


def changed_code(a: Results, b: Results) -> list[str]:
    if is_all_rebuilt(a, b):
        return ["every competitor's fingerprint differs"]
    return [] if rebuilt(a, b) else changes_in(a.manifest["build"], b.manifest["build"],
                                               {"fingerprint": "the build's fingerprint"})


def changed_settings(a: Results, b: Results) -> list[str]:
    before, after = ({**run.manifest["settings"], "counted": ", ".join(run.definition.get("counted", []))}
                     for run in (a, b))
    changes = changes_in(before, after, {key: key for key in before})
    return [f"settings: {'; '.join(changes)}"] if changes else []


def changed_method(a: Results, b: Results) -> list[str]:
    have_times = all(any(not run.is_size(op) for _, _, op in run.cells) for run in (a, b))
    if have_times and a.in_cycles != b.in_cycles:
        probed = a if a.in_cycles else b
        return [f"Only {probed.folder} timed quiet moments alone, and has ratios of cycles."]
    floors = [run.conditions.get("probe_floor") or 0 for run in (a, b)]
    if a.manifest["machine"]["cpu"] != b.manifest["machine"]["cpu"] or not (floors[0] and floors[1]):
        return []
    return [f"{run.folder} never met a quiet core: its probe's floor is {own}, against {other}."
            for run, own, other in zip((a, b), floors, floors[::-1]) if own > NOTABLY_HIGHER_FLOOR * other]


def changed_charges(a: Results, b: Results) -> list[str]:
    charging = [run for run in (a, b) if UNCHARGED_WORK not in run.shortcomings]
    if len(charging) != 1:
        return []
    return [f"Only {charging[0].folder} charges work that is put off, and weighs sets after asking them."]


def differences_between(a: Results, b: Results) -> list[str]:
    return [*(f"{', '.join(names)}: {change}" for change, names in changed_competitors(a, b).items()),
            *changes_in(a.manifest["machine"], b.manifest["machine"], MACHINE_FACTS),
            *changes_in(a.manifest["build"], b.manifest["build"], BUILD_FACTS), *changed_code(a, b),
            *changes_in(a.manifest, b.manifest, {"seed": "seed", "profile": "profile"}),
            *changed_settings(a, b), *changed_method(a, b), *changed_charges(a, b),
            *(f"{run.folder} fails `setbench verify`" for run in (a, b) if run.faults),
            *(f"{run.folder}: {name} failed conformance"
              for run in (a, b) for name in run.measured if run.conformance_fault(name))]


def conditions_of(results: Results) -> str:
    """What the run knows of its machine's state; or nothing."""
    known = results.conditions
    if not (known.get("gigahertz") and known.get("seconds")):
        return ""
    return (f"{results.folder}: {known['gigahertz']:.2f} GHz, {known['disturbed']:.0%} of the work "
            f"disturbed, {known['steal_seconds']:g} s stolen in {known['seconds']:.0f} s")


def cause_of_other_size(a: Results, b: Results, competitor: str, operation: str) -> str:
    versions = dict.fromkeys(str(run.entry(competitor)["version"]) for run in (a, b))
    allocators = dict.fromkeys(str(run.manifest["build"]["allocator"]).partition(",")[0] for run in (a, b))
    causes = [f"versions {' and '.join(versions)}"] if len(versions) > 1 else []
    if len(allocators) > 1 and operation == "heap":
        causes.append(f"allocators {' and '.join(allocators)}")
    causes += changes_in(a.entry(competitor), b.entry(competitor), {"choices": "its set-up"})
    return f" ({'; '.join(causes)})" if causes else ""
