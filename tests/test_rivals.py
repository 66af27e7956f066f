"""Each rival at its best: set-ups, stored forms, instruction sets, and what is said of them."""
import dataclasses
import json
import re

import pytest
from conftest import ROOT, manifest, read_csv, setbench, summary, write_collection

from plots.figures import gnuplot
from plots.figures.lines import MOST_LINES
from plots.figures.sheets import sheets_of
from plots.figures.styles import styles_of
from plots.results.cautions import cautions_for
from plots.results.combining import mean_of_ratios
from plots.results.estimates import Estimate
from plots.results.claims import judge_claim
from plots.results.reading import load
from plots.tables.advice import advice_table
from plots.tables.standings import opening
from plots.tables.formats import as_html, as_markdown
from plots.tables.latex import as_latex
from plots.tables.table import Table

ROARING = ["roaring", "roaring-plain", "roaring-cow"]
OTHERS = ["ewah32", "ewah64", "bitmagic", "bitmagic-plain", "elias-fano", "bitpacked", "sorted-array",
          "bitset"]
OURS = ["concise", "wah", "ewah32", "ewah64", "elias-fano", "bitpacked", "sorted-array", "bitset"]
DEFINITION = {
    "baseline": "concise",
    "sweeps": [{"name": "grid", "workload": "markov:universe=131072,density={x},cluster={y},bounded=1,sets=4",
                "x": [0.02, 0.3], "y": [2, 100], "x_label": "Density", "x_scale": "logit",
                "y_label": "Mean run",
                "measure": [{"competitors": ["concise", "wah", *ROARING, *OTHERS],
                             "operations": ["payload", "stored", "heap", "and", "load", "view"]}]}],
    "figures": [{"name": "row", "panels": [{"sweep": "grid", "y": 2, "operation": "heap"}]},
                {"name": "map", "kind": "map", "sweep": "grid"}]}


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    folder = tmp_path_factory.mktemp("set-ups")
    (folder / "d.json").write_text(json.dumps(DEFINITION))
    setbench("run", "--profile=quick", "--definition", folder / "d.json", "--out", folder / "out")
    setbench("plot", folder / "out")
    return folder / "out"


def sizes(out, operation):
    """By workload, and then by competitor."""
    found = {}
    for row in summary(out):
        if row["operation"] == operation and row["status"] == "ok":
            found.setdefault(row["workload"], {})[row["competitor"]] = int(row["bytes"])
    return found


def test_the_plain_set_ups_have_no_runs(out):
    long_runs = next(own for name, own in sizes(out, "payload").items() if "0.02,cluster=100" in name)
    assert long_runs["roaring-plain"] > 2 * 4 * round(0.02 * 131072) > 10 * long_runs["roaring"]
    assert long_runs["bitmagic-plain"] > long_runs["bitmagic"]


def test_stored_is_the_serialised_form(out):
    for name, stored in sizes(out, "stored").items():
        payload = sizes(out, "payload")[name]
        assert {each for each in stored if stored[each] != payload[each]} == {"bitmagic"}
        assert stored["bitmagic"] < payload["bitmagic"] and len(stored) == len(payload) - 1


def test_bitmagics_fast_serialisation_is_a_set_up_that_stores_more_bytes(tmp_path):
    setbench("run", "--profile=quick", "--workload=uniform:n=3000,density=0.01", "--out", tmp_path,
             "--competitors=bitmagic,bitmagic-fast-store", "--operations=payload,stored,load")
    (stored,), (payload,) = sizes(tmp_path, "stored").values(), sizes(tmp_path, "payload").values()
    assert stored["bitmagic-fast-store"] > 2 * stored["bitmagic"] and len(set(payload.values())) == 1
    assert load(tmp_path).family("bitmagic-fast-store") == "bitmagic"


def test_bitmagic_intersects_a_block_that_has_become_empty_with_a_block_of_bits(tmp_path):
    scattered = " ".join(str(80000 + 7 * number) for number in range(3000))
    folder = write_collection(tmp_path / "sets", "5 65540", "5 65541", f"5 {scattered}", f"5 {scattered}")
    setbench("run", "--profile=quick", f"--workload=files:{folder}", "--competitors=bitmagic",
             "--operations=intersect-many", "--out", tmp_path / "out")
    assert [(row["status"], row["result_values"]) for row in summary(tmp_path / "out")] == [("ok", "1")]


def test_roaring_stores_a_very_sparse_set_in_its_smaller_form(tmp_path):
    folder = write_collection(tmp_path / "sets", "7, 70000, 700000", "1-5000")
    setbench("run", "--profile=quick", f"--workload=files:{folder}", "--competitors=roaring,roaring-cow",
             "--operations=stored,load", "--out", tmp_path / "out")
    # A tag, a count and three values, against a cookie, a count, and ten bytes for each chunk; then one run.
    assert list(sizes(tmp_path / "out", "stored").values()) == [{"roaring": 17 + 15, "roaring-cow": 38 + 15}]
    assert manifest(tmp_path / "out")["cells"] == {"ok": 4}


def test_roaring_builds_the_same_sets_by_ranges_as_by_values(tmp_path):
    """Its runs cross chunks, and its chunks differ. A run container has four bytes for each run."""
    evens = ", ".join(map(str, range(200000, 200200, 2)))
    text = f"0-70000, 131000-131100, {evens}, 4294967000-4294967295"
    folder = write_collection(tmp_path / "sets", text)
    setbench("run", "--profile=quick", f"--workload=files:{folder}", "--competitors=roaring",
             "--operations=payload,build", "--out", tmp_path / "out")
    headers, runs = 4 + 1 + 5 * 8, 4 * 2 + 5 * 4
    assert [(row["status"], row["bytes"]) for row in summary(tmp_path / "out")] == [
        ("ok", str(headers + runs + 2 * 100)), ("ok", "")]


@pytest.mark.parametrize("count, buckets", [(96, 128), (97, 256), (3073, 8192)])
def test_the_hash_table_keeps_the_papers_load(tmp_path, count, buckets):
    setbench("run", f"--workload=uniform:n={count},density=0.01,sets=1", "--competitors=hashtable",
             "--operations=payload", "--out", tmp_path)
    assert int(summary(tmp_path)[0]["bytes"]) == 64 * count + 16 * buckets


def test_copy_on_write_competes_wherever_a_chunk_may_be_in_one_operand_only(tmp_path):
    setbench("run", "--profile=quick", "--rounds=1", "--definition", ROOT / "experiments/field.json",
             "--parts=unequal,clustered", "--operations=or", "--competitors=roaring,roaring-cow",
             "--out", tmp_path)
    names = [row["competitor"] for row in summary(tmp_path)]
    assert names.count("roaring-cow") == names.count("roaring") > 0


def test_each_reader_says_whether_it_validates(out):
    notes = {(row["operation"], row["competitor"]): row["note"] for row in summary(out)}
    assert [notes[key] for key in (("view", "concise"), ("load", "concise"), ("view", "roaring"),
                                   ("load", "bitmagic"), ("view", "bitmagic"))] == [
        "validates", "validates", "does not validate", "does not validate", ""]
    for name in "summary-roaring", "ranking", "losses", "grid-view", "ratios-roaring":
        assert re.search("View does not validate its bytes in [^.]*CRoaring",
                         (out / f"tables/{name}.md").read_text())
    assert "not validate" not in (out / "tables/summary-wah.md").read_text()


def test_the_subject_meets_the_best_set_up_in_each_cell(out):
    table = read_csv(out / "tables/ratios-best-of-roaring.csv")
    rows = {row["workload"]: float(row["heap"]) for row in table}
    for name, own in sizes(out, "heap").items():
        assert rows[name] == pytest.approx(own["concise"] / min(own[each] for each in ROARING), rel=0.01)
    results = load(out).about(None)
    for winner in ROARING:
        cell = results.cell(results.workloads[0], winner, "and")
        cell.cycles = cell.cost.scaled(10.0 ** -(3 + 3 * ROARING.index(winner)))
        assert results.cell(results.workloads[0], "best of roaring", "and") is cell
    assert "best of roaring" not in load(out).about("roaring-plain").setups


def test_a_figure_has_a_line_for_each_library_and_few_to_a_sheet(out):
    sheets = [sheet for sheet in sheets_of(load(out).about(None)) if sheet.name.startswith("row")]
    assert [sheet.name for sheet in sheets] == ["row", "row-others"]
    assert all(len(sheet.competitors) <= MOST_LINES and "concise" in sheet.competitors for sheet in sheets)
    assert {name for sheet in sheets for name in sheet.competitors} == {
        "concise", "wah", "best of roaring", "best of ewah64", "best of bitmagic", *OTHERS[4:]}
    assert {"best of roaring", "elias-fano"} < set(sheets[0].competitors)
    apart = set(sheets[1].competitors) - {"concise"}
    assert all(sheets[1].label(name) in sheets[0].caption for name in apart)
    panel = sheets[0].panels[0]
    assert (panel.title, panel.x_label) == ("Heap size, mean run 2", "Density (logit scale)")
    assert [x for x, _ in panel.series["concise"]] == [0.02, 0.3]


def test_a_variant_is_never_the_best_rival(out):
    results = load(out).about(None)
    for cell in results.cells.values():
        if cell.competitor == "wah" and cell.estimate:
            cell.cycles = cell.cost.scaled(1e-6)
    tiles = [tile for sheet in sheets_of(results) for panel in sheet.panels for tile in panel.tiles]
    assert tiles and "wah" not in {tile.winner for tile in tiles}
    assert "concise" not in load(out).about("wah").opponents
    assert set(ROARING).isdisjoint(load(out).about("roaring-cow").opponents)


def with_outdated(results, names):
    entries = [{**entry, "outdated": entry["name"] in names} for entry in results.manifest["competitors"]]
    return dataclasses.replace(results, manifest={**results.manifest, "competitors": entries})


def test_every_table_that_is_named_for_croaring_has_its_best_set_up(out):
    for kind in "ratios", "summary":
        named, best = (read_csv(out / f"tables/{kind}-{name}.csv") for name in ("roaring", "best-of-roaring"))
        assert named == best


@pytest.mark.parametrize("is_outdated", [False, True])
def test_no_win_is_claimed_over_an_outdated_rival(out, is_outdated):
    results = with_outdated(load(out).about(None), ROARING if is_outdated else [])
    for cell in results.cells.values():
        if cell.competitor == "concise" and cell.estimate and not results.is_size(cell.operation):
            cell.samples = {process: {number: value / 1e6 for number, value in rounds.items()}
                            for process, rounds in cell.samples.items()}
    ratios = [results.ratio(w, "concise", "best of roaring", "and") for w in results.workloads]
    mean = mean_of_ratios(2 * ratios)
    assert {ratio.outcome for ratio in [*ratios, mean]} == {"" if is_outdated else "win"}
    assert ("is faster than" in opening(results, "roaring")) != is_outdated
    claim = {"text": "It wins", "tests": [{"of": ["concise"], "over": ["roaring"], "operations": ["and"],
                                           "sweeps": results.sweeps, "at_most": 1}]}
    assert judge_claim(results, claim, "", {}).verdict == ("not comparable" if is_outdated else "reproduced")
    assert ("CRoaring" in advice_table(results).header) != is_outdated


def test_the_opening_counts_wins_over_the_main_rival_and_over_all(out):
    stored = sizes(out, "stored").values()
    counts = [sum(own["concise"] < min(own.get(name, 1e9) for name in names) for own in stored)
              for names in (ROARING, ROARING + OTHERS)]
    sentence = "best set-up) in {} of 4 workloads. It is the smallest of all in {} of 4.".format(*counts)
    assert sentence in opening(with_outdated(load(out).about(None), []), "roaring")
    assert [row["operation"] for row in read_csv(out / "tables/headline.csv")][:3] == ["stored", "heap",
                                                                                       "and"]


@pytest.mark.parametrize("ratios, outcome", [
    ([0.1, 0.9, 1.1], "win"), ([0.1, 0.9, 1.1, 1.1], ""), ([10, 1.1, 0.9], "loss"), ([10, 0.9, 0.9], ""),
    ([0.1, 1, 1], "")])
def test_a_mean_is_emphasised_only_if_two_thirds_agree(ratios, outcome):
    mean = mean_of_ratios([Estimate.exact(ratio) for ratio in 2 * ratios])
    table = Table("t", "", ["", "a"], [["w", mean]], True)
    assert (mean.outcome, "**" in as_markdown(table), "textbf" in as_latex(table), "▲" in as_markdown(table),
            "background" in as_html(table)) == (
        outcome, outcome == "win", outcome == "win", outcome == "loss", bool(outcome))
    assert dataclasses.replace(mean, low=0.01, high=100).outcome == ""


def test_all_our_code_is_marked(out):
    assert sorted(entry["name"] for entry in manifest(out)["competitors"] if entry["ours"]) == sorted(OURS)
    heading = (out / "tables/grid-and.md").read_text().splitlines()[2]
    assert heading.count("(setbench)") == len(OURS) and "CRoaring plain" in heading


def test_different_instruction_sets_get_a_warning(out):
    def warnings(*rivals):
        return [text for text in cautions_for(load(out).about(None, rivals)) if "instruction sets" in text]

    assert not warnings("wah", "bitset", "sorted-array")
    assert "scalar: EWAH" in warnings("wah", "ewah32", "ewah64")[0]


def kernels_with(*flags):
    lines = setbench("list", "--details", *flags).text.splitlines()
    return {name: kernel for name, _, kernel, *_ in map(str.split, lines)}


@pytest.mark.parametrize("isa", ["portable", "avx2", "avx512"])
def test_the_cap_holds_our_structures_and_they_stay_right(isa):
    order, free, capped = ["portable", "avx2", "avx512"], kernels_with(), kernels_with(f"--isa={isa}")
    names = [name for name in (*OURS, "array") if not name.startswith("ewah")]
    assert {capped[name] for name in names} == {min(isa, free["concise"], key=order.index)}
    assert capped["roaring"] == free["roaring"] and (isa != "portable" or "concise-avx2" not in capped)
    assert " 0 failed" in setbench("check", f"--isa={isa}", "--competitors", ",".join(OURS)).text


def test_the_cap_is_recorded_and_a_wrong_one_refused(tmp_path):
    flags = ["--workload=zipf:n=9,ratio=2", "--competitors=wah", "--operations=heap", "--out", tmp_path]
    assert "there are portable, avx2 and avx512" in setbench("run", *flags, "--isa=sse", status=2).errors
    setbench("run", *flags, "--isa", "portable")
    found = manifest(tmp_path)
    assert found["settings"]["isa"] == found["competitors"][0]["kernel"] == "portable"
    assert "settings" in setbench("run", *flags, status=1).errors


def test_the_fields_workloads_favour_nobody():
    plan = json.loads(setbench("run", "--dry-run", "--definition", ROOT / "experiments/field.json").text)
    for sweep in "skew", "overlap":
        densities = [w["parameters"]["density"] for w in plan["workloads"] if w["sweep"] == sweep]
        assert min(densities) < 1 / 16 < max(densities)
    assert {w["parameters"].get("bounded") for w in plan["workloads"] if w["kind"] == "markov"} == {1}


def test_a_long_label_stays_on_a_paper_figure(out, tmp_path):
    results = load(out).about(None)
    sheet = next(sheet for sheet in sheets_of(results) if sheet.name == "row")
    sheet.kind, sheet.legend = "paper", {name: f"Label{'x' * 10 * number}" for number, name
                                         in enumerate(sheet.competitors)}
    gnuplot.draw(sheet, styles_of(results), tmp_path, False)
    drawing = (tmp_path / "row.svg").read_text()
    width, height = map(float, re.search(r'viewBox="0 0 (\d+) (\d+)"', drawing).groups())
    labels = re.findall(r'translate\(([\d.-]+),([\d.-]+)\)[^>]*>\s*<text>(?:<tspan[^>]*>)?(Label[^<]*)',
                        drawing)
    assert len(labels) == MOST_LINES
    assert all(0 < float(x) < width - 6 * len(text) and float(y) < height for x, y, text in labels)
