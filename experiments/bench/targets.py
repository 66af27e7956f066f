"""Prints a run's claims as speed targets, with each workload's ratio."""
from __future__ import annotations

from plots.results.claims import judge
from plots.results.warnings import warning_note
from plots.results.estimates import three_digits
from plots.results.run import Results
from plots.results.verdicts import Finding


def outcome(finding: Finding) -> str:
    if not finding.judged or None in finding.judged:
        return "no data"
    met = all(finding.at_least <= e.value <= finding.at_most for e in finding.judged if e)
    return "met" if met else "MISSED"


def print_targets(results: Results) -> None:
    print(f"{results.manifest['machine']['cpu']}; {results.manifest['build']['compiler']}; "
          f"seed {results.manifest['seed']}")
    for entry in results.manifest["competitors"]:
        notes = [entry[key] for key in ("version", "kernel", "warning", "skipped") if entry[key]]
        print(f"  {entry['name']}: {', '.join(notes)}")
    print("\nThe line of ratios under a target follows the order of the workloads:")
    for sweep in results.sweeps:
        names = ("/".join(f"{at:g}" for at in (w.x, w.y) if at is not None) or w.name
                 for w in results.in_sweeps(sweep))
        print(f"  {sweep}: {'  '.join(names)}")
    for judgement in judge(results):
        print(f"\n{judgement.claim}")
        for finding in judgement.findings:
            print(f"  {outcome(finding):8}{finding.label}: {finding.figure} ({finding.bounds})")
            if finding.points:
                print(" " * 10 + " ".join(p.estimate.figure if p.estimate else "-"
                                          for p in finding.points))
    if results.warnings:
        print(f"\n{warning_note(results.warnings).strip()}")
    for cell in (cell for cell in results.cells.values() if cell.warning and cell.estimate and cell.mean):
        print(f"  {cell.label}: {cell.warning} ({cell.estimate} ns; mean {three_digits(cell.mean or 0)})")
