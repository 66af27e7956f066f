"""What a reader should know before citing a run."""
from __future__ import annotations

from .claims import changed_claims_note
from .warnings import KINDS, MARK, RUNTIME, in_order
from .labels import (in_sentence, library_labels, listed, operation_label, rival_caveat, so_many,
                     trust_note, verification_note)
from .released import WEAK_RIVALS
from .run import IN_A_RUNTIME, Results
from .units import mean_result

# Timings are unsteady if this share of the cells has an interval this wide, over its median.
UNSTEADY_SHARE = 0.1
UNSTEADY_WIDTH = 0.2


def timing_cautions(results: Results) -> list[str]:
    competitors = set(results.competitors)
    shown = [cell for cell in results.cells.values() if cell.competitor in competitors]
    timed = [cell.estimate for cell in shown if cell.estimate and not results.is_size(cell.operation)]
    wide = sum(1 for estimate in timed if estimate.high - estimate.low > UNSTEADY_WIDTH * estimate.value)
    bare = sum(1 for estimate in timed if not estimate.has_interval)
    cautions, unit = [], "samples" if results.within_one_process else "processes"
    if results.within_one_process and timed:
        cautions.append("This folder has schema version 1. Its intervals are within one process, so "
                        "another run often falls outside them, and its removals were not equal work.")
    if wide > UNSTEADY_SHARE * len(timed):
        cautions.append(f"Unsteady timings: in {wide} of {len(timed)} timed cells the interval is "
                        f"wider than {UNSTEADY_WIDTH:.0%} of the median. Read the paired ratios, "
                        "not the absolute times.")
    for kind in in_order({kind for cell in shown if cell.estimate for kind in cell.estimate.warnings}):
        cells = [cell for cell in shown if cell.estimate and kind in cell.estimate.warnings]
        names = listed(library_labels(results, (cell.competitor for cell in cells)))
        cautions.append(f"In {so_many(len(cells), 'timed cell')}, {KINDS[kind].format('the time')} "
                        f"({names}). Every figure that comes from one is marked {MARK}.")
    if timed and (cause := results.conditions.get("no_probes")):
        cautions.append(f"Quiet moments could not be told from busy ones, because {cause}. So all were "
                        "timed, and ratios are of nanoseconds.")
    if bare:
        cautions.append(f"{so_many(bare, 'timed cell')} had too few {unit} for an interval.")
    return cautions


def instruction_set_cautions(results: Results) -> list[str]:
    """The paper's own structures and its Figure 3 name no instruction set, and are not counted."""
    users: dict[str, list[str]] = {}
    for name in results.competitors:
        entry = results.entry(name)
        kernel = entry["kernel"] or ("not stated" if entry["outdated"] else None)
        if kernel and kernel != "paper" and not entry["skipped"]:
            users.setdefault(kernel, []).append(name)
    groups = "; ".join(f"{kernel}: {listed(library_labels(results, own))}" for kernel, own in users.items())
    return [f"The competitors ran on different instruction sets ({groups}). A ratio between those is about "
            "their code as much as their formats."] if len(users) > 1 else []


def empty_result_cautions(results: Results) -> list[str]:
    operation = next((name for name, row in results.operations.items()
                      if row.is_intersection and row.is_on_pairs and not row.is_size), "")
    means = [mean for w in results.workloads if w.is_collection
             and (mean := mean_result(results, w, operation))]
    empty = sum(mean.value < 1 for mean in means)
    return [f"In {empty} of the {len(means)} collections, the mean result of "
            f"{in_sentence(operation_label(results, operation))} has under one value. Those times say little "
            "of an application's."] if empty else []


def in_runtimes(results: Results) -> list[str]:
    """The competitors in a runtime that works in the background. Their rows say so."""
    found = {cell.competitor for cell in results.cells.values()
             if cell.remark == IN_A_RUNTIME or cell.estimate and RUNTIME in cell.estimate.warnings}
    return [name for name in results.competitors if name in found]


def name_cautions(results: Results) -> list[str]:
    return [f"The sizes of {w.name} leave out the dictionary of its {w.names:,} names, whose text alone is "
            f"{w.name_bytes:,} bytes." for w in results.workloads
            if w.parameters.get("names") == "yes" and w.names]


def competitor_cautions(results: Results) -> list[str]:
    warned: dict[str, list[str]] = {}
    for entry in map(results.entry, results.competitors):
        main = entry.get("setup_of")
        if entry["warning"] and not (main in results.competitors
                                     and results.entry(main)["warning"] == entry["warning"]):
            warned.setdefault(entry["warning"], []).append(f"{entry['name']} {entry['version']}")
    return [*(f"{listed(names)}: {warning}" for warning, names in warned.items()),
            *(f"{name} runs in a runtime that compiles or collects in the background. Each process is too "
              "brief for that, and what it loads is in no fingerprint. Do not cite its times."
              for name in in_runtimes(results)),
            *(f"{entry['name']} was skipped: {entry['skipped']}."
              for entry in map(results.entry, results.competitors) if entry["skipped"])]


def weak_rivals_note(results: Results) -> str:
    where = {"roaring": "CRoaring in build and stored size", "bitmagic": "BitMagic in many-way AND",
             "hashtable": "the hash table throughout"}
    weak = [where[name] for name in where if name in results.competitors]
    return (f"Before release 0.4, some rivals were set up less well, which favours the others: "
            f"{listed(weak)}."
            if weak and WEAK_RIVALS in results.shortcomings else "")


def cautions_for(results: Results) -> list[str]:
    """The gravest first."""
    manifest, cautions = results.manifest, [verification_note(results).strip()] if results.faults else []
    if manifest["cells"].get("wrong-result"):
        cautions.append(f"This run failed: {manifest['cells']['wrong-result']} cells gave wrong "
                        "results. They are in no figure.")
    cautions += [f"{name} failed conformance ({fault}). Do not trust its figures."
                 for name in results.competitors if (fault := results.conformance_fault(name))]
    if manifest["profile"] == "quick":
        cautions.append("Quick profile: small sets and few samples. Do not cite these figures.")
    if note := changed_claims_note(results):
        cautions.append(note.strip().replace("These", "The", 1))
    if manifest["shard"]:
        cautions.append("This is one shard of a run. `setbench merge` joins the shards.")
    if len({machine["cpu"] for machine in manifest.get("shard_machines", [])}) > 1:
        cautions.append("The shards ran on different CPUs. Each ratio comes from one machine, but do not "
                        "compare absolute times across workloads: a curve may join points from several.")
    cautions += filter(None, [weak_rivals_note(results)])
    cautions += competitor_cautions(results) + timing_cautions(results)
    cautions += dict.fromkeys(filter(None, (rival_caveat(results, name).strip() for name in results.rivals)))
    cautions += instruction_set_cautions(results) + empty_result_cautions(results) + name_cautions(results)
    cautions += filter(None, [trust_note(results, results.competitors, results.operations).strip()])
    if manifest["build"]["dirty"] is not False:
        cautions.append("The build was not from a clean commit.")
    return cautions
