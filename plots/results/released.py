"""Gives the folders of earlier schema versions what they left unsaid, or said only in words."""
from __future__ import annotations

from typing import Any

# Each is something that the folders up to that schema version lack, and that no migration can supply.
ONE_PROCESS, WEAK_RIVALS, UNCHARGED_WORK = "one process", "weak rivals", "uncharged work"
LAST_VERSION_WITH = {ONE_PROCESS: 1, WEAK_RIVALS: 3, UNCHARGED_WORK: 4}

SIZE, OPERATION, QUERY, VALUE = "bytes per value", "ns per operation", "ns per query", "ns per value"
OPERATIONS = {name: dict(zip(("label", "unit", "input", "answer"), row)) for name, *row in [
    ("payload", "Encoded size", SIZE, "each set", "members"),
    ("heap", "Heap size", SIZE, "each set", "members"),
    ("and", "AND", OPERATION, "pairs", "intersection"),
    ("or", "OR", OPERATION, "pairs", "union"),
    ("xor", "XOR", OPERATION, "pairs", "exclusive"),
    ("andnot", "AND NOT", OPERATION, "pairs", "difference"),
    ("and-in-place", "AND in place", OPERATION, "pairs to change", "intersection"),
    ("and-small", "AND with 256 values", OPERATION, "small sets", "intersection"),
    ("and-count", "AND count", OPERATION, "pairs", "intersection"),
    ("or-count", "OR count", OPERATION, "pairs", "union"),
    ("intersect-many", "Many-way AND", OPERATION, "four sets", "intersection"),
    ("union-many", "Many-way OR", OPERATION, "all sets", "union"),
    ("contains", "Contains", QUERY, "queries", "membership"),
    ("next-geq", "Successor", QUERY, "queries", "successor"),
    ("cardinality", "Cardinality", QUERY, "each set", "members"),
    ("rank", "Rank", QUERY, "queries", "rank"),
    ("select", "Select", QUERY, "positions", "selection"),
    ("iterate", "Iterate", VALUE, "each set", "members"),
    ("next", "Iterate singly", VALUE, "each set", "members"),
    ("decode", "Decode", VALUE, "each set", "members"),
    ("build", "Build", VALUE, "each set", "members"),
    ("load", "Load", VALUE, "each set", "members"),
    ("append", "Append", VALUE, "values to append", "members"),
    ("add", "Add", VALUE, "members to add", "union"),
    ("remove", "Remove", VALUE, "members to remove", "difference")]}
GENERATORS = {"uniform": "Uniform", "zipf": "Zipfian", "markov": "Markov", "clusterdata": "ClusterData"}
CITATIONS = {"concise": "colantonio2010", "wah": "wu2006", "ewah": "lemire2010", "roaring": "lemire2018",
             "bitmagic": "kuznetsov", "zipf": "colantonio2010", "markov": "wu2006", "clusterdata": "anh2010"}
VARIANTS = ("wah", "concise-paper", "wah-paper", "concise-avx2", "concise-portable")
OURS = ("concise", *VARIANTS, "ewah32", "ewah64", "array", "list", "sorted-array", "bitset")
SETUPS = {"roaring-cow": "roaring", "ewah32": "ewah64"}
FORMS = {name: {"label": GENERATORS.get(name, name.capitalize()), "collection": name not in GENERATORS,
                "citation": CITATIONS.get(name)}
         for name in (*GENERATORS, "files", "lines", "edges", "table", "postings")}
PARAMETERS = {"n": "{} values", "universe": "universe {}", "density": "density {}",
              "ratio": "max/cardinality {}", "cluster": "mean run {}", "sets": "{} sets",
              "skew": "size ratio {}", "overlap": "overlap {}"}


def parameters_in(name: str) -> dict[str, float]:
    """A generated workload's name is its SPEC, perhaps with a number after it."""
    pairs = (item.partition("=") for item in name.partition(":")[2].partition(" (")[0].split(",") if item)
    return {key: float.fromhex(text) if "x" in text.lower() else float(text) for key, _, text in pairs}


def add_tables(manifest: dict[str, Any]) -> None:
    manifest.update(operations=OPERATIONS, forms=FORMS, parameters=PARAMETERS)
    for entry in manifest["workloads"]:
        entry["parameters"] = parameters_in(entry["name"]) if entry["kind"] in GENERATORS else {}
    for entry in manifest["competitors"]:
        entry.setdefault("outdated", (entry["warning"] or "").startswith("This CRoaring is old"))
        name = entry["name"]
        entry.update(ours=name in OURS, setup_of=SETUPS.get(name),
                     variant_of="concise" if name in VARIANTS else None,
                     label=(entry.get("label") or name).removesuffix(" (ours)"))
        if name in (*OURS, *SETUPS, *CITATIONS):
            entry["citation"] = CITATIONS.get(name.partition("-")[0].rstrip("2346"))
        if name == "bitmagic" and (entry["version"] or "").startswith("6."):
            entry["outdated"] = True


OPERANDS = {"each set": "set", "pairs": "pair", "pairs to change": "pair", "four sets": "group",
            "all sets": "all", "whole job": "job"}
EDITING_INPUTS = ("pairs to change", "values to append", "members to add", "members to remove",
                  "ranges to add")
WARNINGS = ("page faults", "busy core", "pauses", "still warming", "large results", "runtime")


def add_codes(manifest: dict[str, Any]) -> None:
    manifest["operations"] = {
        name: {"label": row["label"], "unit": row["unit"], "is_size": row["unit"] == SIZE,
               "per": row["unit"].split()[-1], "operands": OPERANDS.get(row["input"], "set-and-values"),
               "edits": row["input"] in EDITING_INPUTS, "answer": row["answer"]}
        for name, row in manifest["operations"].items()}
    groups = (manifest.get("definition") or {}).get("groups", {})
    grouped = (name for names in groups.values() for name in names)
    manifest.setdefault("available", [*(entry["name"] for entry in manifest["competitors"]), *grouped])
    manifest["conformance_statuses"] = {name: verdict.partition(":")[0]
                                        for name, verdict in manifest.get("conformance", {}).items()}
    for entry in manifest["competitors"]:
        entry["own_allocator"] = "through jemalloc" in (entry["warning"] or "")
        entry["usage"] = "install libconcise" if entry["name"] in ("concise", *VARIANTS) else None


def remark_on(row: dict[str, str]) -> str:
    if row["reason"].startswith("it runs in "):
        return "runtime"
    if "jemalloc" in row["reason"]:
        return "outside-heap"
    return {"validates": "validates", "does not validate": "trusts"}.get(row.get("note", ""), "")


def add_coded_columns(row: dict[str, str]) -> None:
    kinds = (next((kind for kind in WARNINGS if warning.startswith(kind)), "other")
             for warning in row.get("warning", "").split("; ") if warning)
    row.update(warning_codes=" ".join(kind.replace(" ", "-") for kind in kinds), remark=remark_on(row))


def migrate(manifest: dict[str, Any], summary: list[dict[str, str]]) -> None:
    """Brings a manifest and the rows of its summary to today's form. No other code knows a schema version.
    What an old folder cannot be given is listed under `shortcomings`."""
    version = manifest["schema_version"]
    if version <= 2:
        add_tables(manifest)
    if version <= 4:
        add_codes(manifest)
        for row in summary:
            add_coded_columns(row)
    manifest["shortcomings"] = [name for name, last in LAST_VERSION_WITH.items() if version <= last]
