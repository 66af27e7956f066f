"""The manual's commands work as they stand, and its links lead somewhere."""
import re
import shlex

import pytest
from conftest import BUILD, ROOT, make, run, setbench, write_collection

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")), *sorted(ROOT.glob("paper-notes/*.md"))]
COMMAND = re.compile(r"^    (?:\$ )?((?:[A-Z]+=\S+ )?(?:make|setbench|concise|echo) .*?)(?: +#.*)?$", re.M)
MOST_WORDS_OF_README = 800

# What makes a command brief. A later flag overrides an earlier one.
BRIEF = "--profile=quick --rounds=1 --processes=1 --wait-seconds=0"
SHORTENED = {r"setbench (field|rerun)|--profile paper": "--dry-run",
             r"--shard": f"{BRIEF} --competitors=concise --operations=payload",
             r"setbench choose \w+[:,]": f"{BRIEF} --competitors=concise,bitset",
             r"setbench (run|experiments)": BRIEF, r"setbench datasets": "--help"}
SET_UP_ONLY = ("CROARING_PREFIX",)


def lay_out_files(folder):
    """Those that the pages ask their reader to have."""
    for name in "experiments", "competitors":
        (folder / name).symlink_to(ROOT / name)
    write_collection(folder / "datasets/few", "1-50", "20-89")
    (folder / "mydata").mkdir()
    for name in "trips.csv", "mydata/trips.csv":
        (folder / name).write_text("city,size,year\n" + "Rome,S,1995\nNew York,M,2001\nRome,L,1990\n" * 9)
    for name, text in re.findall(r"^    # (mydata/\S+)\n((?:    .+\n)+)", (ROOT / "docs/jobs.md").read_text(),
                                 re.M):
        (folder / name).write_text(text)
    (folder / "crowding.json").write_text(
        re.search(r"```json(.*?)```", (ROOT / "docs/definitions.md").read_text(), re.S)[1])
    setbench("run", *BRIEF.split(), "--workload=uniform:n=99,density=0.1", "--competitors=concise",
             "--operations=and", "--out", folder / "results/reference")


def check_make(command, folder):
    """The targets have tests of their own. One that measures is planned with these settings."""
    _, target, *settings = shlex.split(command)
    pairs = [setting.split("=", 1) for setting in settings]
    told = make(ROOT, "help").text
    assert f"make {target} " in told and all(f"{name}=" in told for name, _ in pairs)
    if target in ("experiments", "field"):
        setbench(target, "--dry-run", "--profile=quick", cwd=folder,
                 *(f"--{name.lower()}={value}" for name, value in pairs if name not in SET_UP_ONLY))


@pytest.mark.parametrize("page", [page for page in PAGES if COMMAND.search(page.read_text())],
                         ids=lambda page: page.stem)
def test_its_commands_work_in_their_order(page, tmp_path):
    lay_out_files(tmp_path)
    for command in COMMAND.findall(page.read_text()):
        if command.startswith("make "):
            check_make(command, tmp_path)
        else:
            more = next((flags for pattern, flags in SHORTENED.items() if re.search(pattern, command)), "")
            run("bash", "-o", "pipefail", "-c", f'PATH="$0:$PATH"; {command} {more}', BUILD, cwd=tmp_path,
                env={"XDG_CACHE_HOME": str(tmp_path / "cache")})


def anchors_in(page):
    return {re.sub(r"[^\w\- ]", "", title.lower()).replace(" ", "-")
            for title in re.findall(r"^#+ (.*)", page.read_text(), re.M)}


def test_every_link_leads_somewhere():
    links = [(page.parent / path if path else page, anchor) for page in PAGES
             for path,
             anchor in re.findall(r'(?:\]\(|src=")(?!https?:)([^)#"]*)#?([^)"]*)', page.read_text())]
    assert len(links) > 60 and [(path, anchor) for path, anchor in links
                                if not path.exists() or anchor and anchor not in anchors_in(path)] == []


def test_the_readme_stays_short():
    assert len(PAGES[0].read_text().split()) <= MOST_WORDS_OF_README
