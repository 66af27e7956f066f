"""What a reader should know before citing a run."""
from __future__ import annotations

from .claims import changed_claims_note
from .estimates import FAULTS
from .labels import rival_caveat
from .run import Results

# Timings are unsteady if this share of the cells has an interval this wide, over its median.
UNSTEADY_SHARE = 0.1
UNSTEADY_WIDTH = 0.2


def timing_cautions(results: Results) -> list[str]:
    timed = [cell.estimate for cell in results.cells.values()
             if cell.estimate and not results.is_size(cell.operation)]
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
    if faulty := sum(estimate.has_faults for estimate in timed):
        cautions.append(f"In {faulty} timed cells, page faults could explain over a tenth of the time. "
                        f"Every figure that comes from one is marked {FAULTS}.")
    if bare:
        cautions.append(f"{bare} timed cells had too few {unit} for an interval.")
    return cautions


def cautions_for(results: Results) -> list[str]:
    manifest, cautions = results.manifest, []
    if manifest["cells"].get("wrong-result"):
        cautions.append(f"This run failed: {manifest['cells']['wrong-result']} cells gave wrong "
                        "results. They are in no figure.")
    if manifest["profile"] == "quick":
        cautions.append("Quick profile: small sets and few samples. Do not cite these figures.")
    if note := changed_claims_note(results):
        cautions.append(note.strip().replace("These", "The", 1))
    if manifest["shard"]:
        cautions.append("This is one shard of a run. `setbench merge` joins the shards.")
    if len({machine["cpu"] for machine in manifest.get("shard_machines", [])}) > 1:
        cautions.append("The shards ran on different CPUs. Each ratio comes from one machine, but do not "
                        "compare absolute times across workloads: a curve may join points from several.")
    if manifest["build"]["dirty"] is not False:
        cautions.append("The build was not from a clean commit.")
    for entry in map(results.entry, results.competitors):
        if entry["warning"]:
            cautions.append(f"{entry['name']} {entry['version']}: {entry['warning']}")
        if entry["skipped"]:
            cautions.append(f"{entry['name']} was skipped: {entry['skipped']}.")
    cautions += dict.fromkeys(filter(None, (rival_caveat(results, name).strip() for name in results.rivals)))
    return cautions + timing_cautions(results)
