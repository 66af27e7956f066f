"""evaluation.bib, and the entries that competitors bring."""
import csv
import json

import pytest
from conftest import ROOT, run, setbench

from plots.pages.bibliography import (Bibliography, data_citation, entries_in, known_entries,
                                      require_sound_citations)
from plots.results.released import CITATIONS
from plots.results.run import BadInput, Workload

PLAN = json.loads(setbench("run", "--dry-run", "--workload=zipf:n=9,ratio=2").text)
HOSTILE = r"""@Article{My:2027, author = "Jos\'{e} M{\"u}ller and Zoë Ng", year = 2027,
    title = {50% of $x$ \input{/etc/passwd} ^^5cend & \emph{more} #1 _ <b>}, journal={J},
    url = {https://example.org/a b\c{}},}"""


def test_every_key_in_use_has_an_entry_and_every_entry_a_use():
    rows = [row for path in ROOT.glob("experiments/*datasets.tsv")
            for row in csv.DictReader(path.read_text().splitlines(), delimiter="\t")]
    forms = PLAN["forms"].values()
    citations = [each.get("citation") or "" for each in (*PLAN["competitors"], *forms, *rows)]
    assert set(" ".join(citations).split()) == set(known_entries()) > set(CITATIONS.values())
    assert all(row["citation"] for row in rows)
    assert all(form.get("citation") for form in forms if "job" in form and not form["table"])


def test_public_data_is_cited_and_a_namesake_is_not():
    def cited(name, source=""):
        return data_citation(Workload(name, "files", "", None, None, 1, 1, source=source))

    assert [cited("census1881"), cited("retail"), cited("retail.dat", "FIMI, donated by Tom Brijs")] == [
        "chambi2016", "", "fimi brijs1999"]


def test_a_competitors_entry_compiles_and_stays_text(tmp_path):
    works = Bibliography()
    cite = works.cite(HOSTILE + " wu2006", "@misc{other, title={One}, key={a}}")
    cite += works.cite("@misc{OTHER, title={Two}, key={b}}", *known_entries())
    (tmp_path / "e.bib").write_text(str(works))
    (tmp_path / "p.tex").write_text(f"\\documentclass{{article}}\\begin{{document}}x{cite}"
                                    "\\bibliographystyle{plain}\\bibliography{e}\\end{document}")
    for command in "pdflatex", "bibtex", "pdflatex", "pdflatex":
        log = run(command, *["-halt-on-error"] * (command != "bibtex"), "p", cwd=tmp_path).text
        assert command != "bibtex" or "Warning" not in log
    text = run("pdftotext", "p.pdf", "-", cwd=tmp_path).text
    assert "undefined" not in log and "root:" not in text
    assert all(part in text for part in ("50% of", "input/etc/passwd", "One", "Two"))
    assert (tmp_path / "p.bbl").read_text().count("bibitem") == len(known_entries()) + 3


@pytest.mark.parametrize("citation, cause", [
    ("nobody2020", 'no key "nobody2020"'), ("@misc{a, title={open}", "closing brace"),
    ("@misc{a, title={op{en}", "not closed"), ("@misc{a b}", "needs a comma"), ("@misc{a, title=", "missing"),
    ('@misc{a, title="}{"}', "not closed"), (r"@preamble{\input x}", "must begin")])
def test_a_faulty_citation_is_refused_before_a_run_and_left_out_after(citation, cause, capsys):
    with pytest.raises(ValueError, match=cause):
        entries_in(citation, known_entries())
    with pytest.raises(BadInput, match=f"the citation of mine.*{cause}"):
        require_sound_citations({"competitors": [{"name": "mine", "citation": citation}]})
    assert Bibliography().cite(citation) == "" and cause in capsys.readouterr().err
