"""What people read in place of the names and SPECs in summary.csv."""
from __future__ import annotations

import os
import re
from typing import Iterable

from .run import BEST, COLLECTIONS, JOBS, TRUSTS, Results, Workload

JOB_FAMILY = "Jobs"
HARNESS = "setbench"  # after the name of a structure whose code is the harness's
TABLE_PAIRS = ". A table's pairs are of two columns, and share a random row"


def printable(text: str) -> str:
    if text.isprintable():
        return text
    return "".join(character if character.isprintable() else " " for character in text)


def number_text(value: float) -> str:
    return f"{value:,.10f}".rstrip("0").rstrip(".")


def in_sentence(label: str) -> str:
    return label[0].lower() + label[1:] if label[1:2].islower() else label


def operation_label(results: Results, operation: str) -> str:
    return results.operations[operation].label


def form_label(results: Results, workload: Workload) -> str:
    return str(results.manifest["forms"][workload.kind]["label"])


def shared_label(results: Results, names: list[str]) -> str:
    """Such as EWAH, of EWAH-32 and EWAH-64; or nothing."""
    if named := [entry["label"] for entry in map(results.entry, names)
                 if entry.get("named") and (len(names) == 1 or not entry.get("setup_of"))]:
        return str(named[0])
    words = [re.split("(?=[ -])", results.entry(name).get("label") or name) for name in names]
    return re.sub(r" \([^)]*$", "", "".join(os.path.commonprefix(words)))


def library_labels(results: Results, names: Iterable[str]) -> list[str]:
    """Each structure once, however many of its set-ups are named."""
    return list(dict.fromkeys(
        printable(shared_label(results, results.setups.get(results.at_its_best(name), [name]))
                  or results.entry(name).get("label") or name) for name in names))


def competitor_label(results: Results, name: str, chosen: str | None = None) -> str:
    """A copy of an adapter has its original's label, so both are then told apart by name. One that the
    definition names is called just that."""
    entry, is_best = results.entry(name), name in results.libraries
    label, is_plain = entry.get("label") or entry["name"], not entry.get("named")
    is_copied = sum(label == other.get("label") for other in results.manifest["competitors"]) > 1
    remarks = ", ".join(remark for remark, applies in [
        (entry["name"], is_copied and is_plain), ("best set-up", is_best),
        (HARNESS, entry.get("ours") and is_plain)] if applies)
    if is_best and is_plain:
        label = shared_label(results, results.libraries[name]) or label
    if remarks:
        label = f"{label[:-1]}, {remarks})" if label.endswith(")") else f"{label} ({remarks})"
    label = chosen or label
    label = f"{label} {entry['version']}, outdated" if entry["outdated"] else label
    has_failed = any(map(results.conformance_fault, results.libraries.get(name, [name])))
    return printable(label + (", failed conformance" if has_failed else ""))


def outdated_note(results: Results) -> str:
    """For the end of a caption."""
    old = [f"{entry.get('label') or entry['name']} {entry['version']}"
           for entry in map(results.entry, results.competitors)
           if entry["outdated"] and entry.get("setup_of") not in results.competitors]
    verb = "is" if len(old) == 1 else "are"
    if not old:
        return ""
    return printable(f" {listed(old)} {verb} outdated: a current version may be much faster, so no win over "
                     f"{'it' if len(old) == 1 else 'them'} is claimed.")


def unfit_note(results: Results) -> str:
    """For the end of a caption."""
    failed = [name for name in results.competitors if results.conformance_fault(name)]
    slowed = [name for name in results.competitors if results.entry(name).get("slowed_by")]
    return "".join(f" {words}: {listed(library_labels(results, names))}."
                   for words, names in (("Failed conformance", failed), ("Not fully optimised", slowed))
                   if names)


def verification_note(results: Results) -> str:
    """For the start of a caption."""
    count = len(results.faults)
    return (f"Do not trust these figures: in {so_many(count, 'cell')}, the summary does not follow "
            "from the samples (see setbench verify). ") if count else ""


def caveats(results: Results) -> str:
    """What no caption may lose on its way into a paper."""
    notes = unfit_note(results) + outdated_note(results)
    return f"{notes} Quick profile: not for citing." if results.is_quick else notes


def caveat_on(results: Results, name: str) -> str:
    """What the definition says against comparisons of this competitor on its workloads."""
    note = results.definition.get("caveats", {}).get(name)
    return printable(f" {note}") if note else ""


def rival_caveat(results: Results, rival: str) -> str:
    return caveat_on(results, results.baseline) + caveat_on(results, rival.removeprefix(BEST))


def trust_note(results: Results, names: Iterable[str], operations: Iterable[str]) -> str:
    """For the end of a caption: which of these readers trust their bytes, and so do less work."""
    sentences, names = [], list(names)
    for operation in operations:
        trusting = library_labels(results, (
            name for name in names if any((cell := results.cell(w, name, operation)) and cell.remark == TRUSTS
                                          for w in results.workloads)))
        if trusting:
            sentences.append(f" {operation_label(results, operation)} does not validate its bytes in "
                             f"{listed(trusting)}.")
    return "".join(sentences)


def so_many(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def listed(items: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))


def sweep_label(results: Results, sweep: str) -> str:
    untitled = {COLLECTIONS: "Real data", JOBS: JOB_FAMILY}
    return str(results.sweep_entry(sweep).get("title", untitled.get(sweep, sweep)))


def family_label(results: Results, workload: Workload, operation: str = "") -> str:
    if operation == results.job:
        return JOB_FAMILY
    if "family" in results.sweep_entry(workload.sweep):
        return str(results.sweep_entry(workload.sweep)["family"])
    if not workload.is_collection and not results.sweep_entry(workload.sweep):
        return form_label(results, workload)
    return sweep_label(results, workload.sweep)


def is_on_an_axis(results: Results, workload: Workload) -> bool:
    return workload.x is not None and "x_label" in results.sweep_entry(workload.sweep)


def point_label(results: Results, workload: Workload) -> str:
    """Tells a workload from the others of its sweep."""
    if workload.is_collection:
        return workload.name
    entry = results.sweep_entry(workload.sweep)
    if is_on_an_axis(results, workload):
        axes = [(entry["x_label"], workload.x), (entry.get("y_label", "y"), workload.y)]
        return ", ".join(f"{in_sentence(label)} {number_text(at)}" for label, at in axes if at is not None)
    phrases = [results.manifest["parameters"][key].replace("{}", number_text(at))
               for key, at in workload.parameters.items()]
    return ", ".join([form_label(results, workload), *phrases])


def workload_label(results: Results, workload: Workload) -> str:
    """Tells a workload from all the others."""
    point = point_label(results, workload)
    return f"{sweep_label(results, workload.sweep)}, {point}" if is_on_an_axis(results, workload) else point


def job_label(results: Results, workload: Workload) -> str:
    if not workload.is_collection:
        return workload_label(results, workload)
    if "queries" in workload.parameters or results.manifest["forms"][workload.kind].get("table"):
        return f"Queries on {workload.name}"
    support = f", support {workload.parameters['support']}" if "support" in workload.parameters else ""
    return f"{form_label(results, workload)}, {workload.name}{support}"


def job_description(results: Results, workload: Workload) -> str:
    if "queries" in workload.parameters:
        return f"counting the rows that match the queries of {workload.parameters['queries']}"
    return str(results.manifest["forms"][workload.kind]["job"])
