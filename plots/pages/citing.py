"""How a run is cited, and how a table is taken from the page."""
from __future__ import annotations

import base64
import re
from dataclasses import replace
from html import escape

from ..results.labels import listed, printable
from ..results.mathematics import as_written
from ..results.run import Results
from ..tables.formats import as_csv
from ..tables.latex import as_latex
from ..tables.table import Table


def release_of(results: Results) -> str:
    build = results.manifest["build"]
    facts = [f"version {build['version']}" if "version" in build else "",
             f"commit {build['commit']}{' with local changes' if build['dirty'] else ''}"
             if build["commit"] else ""]
    return re.sub(r"[^\w., ]", "", ", ".join(filter(None, facts)) or "version not recorded")


def software_entry(results: Results) -> str:
    return ("@misc{software, author = {{The libconcise contributors}}, title = {{libconcise and setbench}}, "
            f"note = {{Software, {release_of(results)}}}}}")


def occasion_of(results: Results) -> str:
    """The machine and the date."""
    machines = results.manifest.get("shard_machines") or [results.manifest["machine"]]
    cpus = listed(list(dict.fromkeys(each["cpu"] + (" (virtual)" if each.get("virtual") else "")
                                     for each in machines)))
    date = results.conditions.get("date")
    return printable(f"Measured on {cpus}, {f'on {date}' if date else 'on a date that was not recorded'}, "
                     f"at the {results.manifest['profile']} profile.")


def citation_of(results: Results) -> str:
    return (f"The libconcise contributors, libconcise and setbench, {release_of(results)}. "
            + occasion_of(results))


def citing_section(results: Results) -> str:
    return (f"<p>{escape(citation_of(results))}</p><pre>{escape(software_entry(results))}</pre>"
            "<p>Say so too, if you switched any workload or competitor off.</p>")


def downloads_of(results: Results, table: Table) -> str:
    """Each stands alone, since it may travel without its folder. scripts/taking.js writes the explorer's."""
    first, *others = table.for_programs or [{}]
    told = replace(table,
                   for_programs=[{**first, "caption": table.caption, "cite": citation_of(results)}, *others])
    files = {"CSV": ("csv", as_written(as_csv(told))),
             "LaTeX": ("tex", f"% Cite: {citation_of(results)}\n{as_latex(table)}")}
    links = " ".join(f'<a download="{escape(table.name)}.{extension}" '
                     f'href="data:text/plain;base64,{base64.b64encode(text.encode()).decode()}">{name}</a>'
                     for name, (extension, text) in files.items())
    return f"<p class=take>Take it as {links}</p>"
