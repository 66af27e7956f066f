"""evaluation.tex: a section for a paper, in which every fact comes from the result folder."""
from __future__ import annotations

import re

from ..figures.sheets import Sheet
from ..results.cautions import cautions_for, in_runtimes
from ..results.claims import changed_claims_note, judge
from ..results.file_names import rival_table_name
from ..results.labels import (HARNESS, TABLE_PAIRS, caveats, competitor_label, in_sentence, is_on_an_axis,
                              job_description, library_labels, listed, number_text, operation_label,
                              point_label, sweep_label, trust_note, workload_label)
from ..results.run import OUTSIDE_THE_HEAP, Json, Results, Workload
from ..tables.latex_text import latex_text
from ..tables.standings import (SUMMARY_AT_BEST, failures_of_subject, has_outdated_opponent, main_rival,
                                opening, ratios_to, worst_losses)
from ..tables.table import INCHES, Remarked, Table
from .bibliography import Bibliography, data_citation
from .citing import software_entry

EVALUATION_FILES = ("evaluation.tex", "appendix.tex", "evaluation.bib")
DEFAULT_REAL_DATA = ["stored", "payload", "and", "or"]
JOB_TABLES = ("job-times", "job-sizes")
MOST_COLLECTIONS_NAMED = 10
WIDEST_COLUMN_INCHES = 3.5
OPENING = r"""% A section for a paper that loads booktabs and graphicx:
%     \newcommand{\evaluationdir}{FOLDER}\input{\evaluationdir/evaluation}
% Add FOLDER/evaluation to its \bibliography. The appendix follows at once, unless you first say
% \newcommand{\evaluationappendix}{} and then \input{\evaluationdir/appendix} where you want it.
% It also compiles alone, in this folder: pdflatex, bibtex, pdflatex and pdflatex on "evaluation".
\ifdefined\section \def\evaluationend{}\else
\documentclass[twocolumn]{article}\usepackage{booktabs,graphicx}
\def\evaluationend{\end{document}}\begin{document}
\def\evaluationappendix{\bibliographystyle{plain}{\raggedright\bibliography{evaluation}}
\appendix\input{appendix}}\fi
\providecommand{\evaluationdir}{.}
\providecommand{\evaluationappendix}{\input{\evaluationdir/appendix}}

\section{Evaluation}\label{sec:evaluation}
"""


def telling_flags(compiled: Json) -> str:
    """The manifest hides folders as PATH, so a flag that only names one tells a reader nothing."""
    return re.sub(r"-(I|L|isystem|iquote) ?PATH ?", "", compiled["flags"] or "").strip()


def flags_text(results: Results) -> str:
    build, entries = results.manifest["build"], list(map(results.entry, results.competitors))
    text = f"Adapters were compiled by {build['compiler']} with {telling_flags(build) or 'no flags'}"
    if not all("flags" in entry for entry in entries):
        return text + "; any flags of their own were not recorded."
    own = [(library_labels(results, [entry["name"]])[0], " ".join(filter(None, [
        f"by {entry['compiler']}" if entry["compiler"] != build["compiler"] else "",
        telling_flags(entry) and f"with {telling_flags(entry)} after those"])))
        for entry in entries if not entry["skipped"]]
    text += "".join(f"; that of {label} {how}" for label, how in dict.fromkeys(own) if how) + "."
    linking = library_labels(results, [entry["name"] for entry in entries if entry.get("prebuilt")])
    if linking:
        text += (f" The libraries linked for {listed(linking)} were built separately, with flags that "
                 "were not recorded.")
    return text


def allocator_text(results: Results) -> str:
    """One that takes memory from elsewhere says so in a warning, or in why it has no heap size."""
    allocator = re.match(r"\S+( \d[\d.]*)?", results.manifest["build"]["allocator"] or "unknown")
    unseen = [cell.competitor for cell in results.cells.values() if cell.remark == OUTSIDE_THE_HEAP]
    unseen += in_runtimes(results)
    apart = library_labels(results, [name for name in results.competitors if name in unseen
                                     or results.entry(name)["own_allocator"]])
    return (f"All structures {f'but {listed(apart)} ' * bool(apart)}allocate through "
            f"{allocator[0] if allocator else 'one allocator'}, set to keep its pages.")


def machine_text(results: Results) -> str:
    manifest, build, machine = results.manifest, results.manifest["build"], results.manifest["machine"]
    machines = manifest.get("shard_machines") or [machine]
    kinds = {True: ", in a virtual machine", False: ", not virtualised", None: ""}
    cpus = dict.fromkeys(each["cpu"] + kinds[each.get("virtual")] for each in machines)
    changes = " with local changes" if build["dirty"] else ""
    release = (f" {build['version']}" if "version" in build else "") + (
        f" at commit {build['commit'][:7]}{changes}" if build["commit"] else "")
    core = " ".join(filter(None, ["one", machine.get("core_kind"), "core"]))
    runtimes = library_labels(results, in_runtimes(results))
    core += f", apart from what the runtime of {listed(runtimes)} may do on others" if runtimes else ""
    return (f"We measured on {listed(list(cpus))} ({machine['architecture']}, {machine['cores']} cores, "
            f"{machine['system']}), using {core}. {flags_text(results)} {allocator_text(results)} The "
            f"harness is setbench{release}, with the {manifest['profile']} profile and seed "
            f"{manifest['seed']}.")


def competitors_text(results: Results, works: Bibliography) -> str:
    phrases = []
    own = results.libraries.get(results.subject_at_best or "", [])
    for name in sorted(dict.fromkeys(map(results.at_its_best, results.competitors)),
                       key=lambda name: name != results.baseline):
        entry, names = results.entry(name), results.setups.get(name, [name])
        if name in own:
            names = sorted(own, key=lambda each: each != name) * (name == results.baseline)
        if entry["skipped"] or not names:
            continue
        is_told = entry["version"] == "built-in" or entry["outdated"]
        facts = ", ".join(filter(None, ["" if is_told else f"version {entry['version']}", entry["kernel"]]))
        labels = " or ".join(competitor_label(results, each) for each in names)
        phrases.append(latex_text(f"{labels}, {facts}" if facts else labels)
                       + works.cite(*(results.entry(each).get("citation") for each in names)))
    text = ""
    if own_code := library_labels(results,
                                  (name for name in results.competitors if results.entry(name).get("ours"))):
        text += f" The code of {listed(own_code)} is that of {HARNESS}, and not of the structures' authors."
    if results.setups or own:
        text += " A structure's best set-up is whichever is best for each workload and operation."
    if isa := results.manifest["settings"].get("isa"):
        text += f" The harness's own structures were held to the instruction set {isa}."
    return f"We compare {'; '.join(phrases)}.{latex_text(text + caveats(results))}"


def sources_of(results: Results, workloads: list[Workload]) -> list[str]:
    return [*(results.manifest["forms"][w.kind].get("citation") for w in workloads),
            *map(data_citation, workloads)]


def span(values: list[float]) -> str:
    return " to ".join(dict.fromkeys(map(number_text, (min(values), max(values)))))


def sweep_text(results: Results, workloads: list[Workload], works: Bibliography) -> str:
    sweep = workloads[0].sweep
    entry, facts = results.sweep_entry(sweep), []
    if all(w.is_collection for w in workloads):
        few = len(workloads) <= MOST_COLLECTIONS_NAMED
        facts.append(listed([w.name for w in workloads]) if few else f"{len(workloads)} collections")
    elif is_on_an_axis(results, workloads[0]):
        axes = {entry["x_label"]: [w.x for w in workloads if w.x is not None],
                entry.get("y_label", "y"): [w.y for w in workloads if w.y is not None]}
        facts += [f"{in_sentence(label)} {span(values)}" for label, values in axes.items() if values]
    else:
        few = len(workloads) <= MOST_COLLECTIONS_NAMED
        facts += [point_label(results, w) for w in workloads] if few else [
            f"{point_label(results, workloads[0])}, and {len(workloads) - 1} more"]
    for key, phrase in ("universe", "universe {}"), ("n", "{} values a set"):
        if workloads[0].x is not None and all(key in w.parameters for w in workloads):
            facts.append(phrase.format(span([w.parameters[key] for w in workloads])))
    facts.append(f"{span([w.sets for w in workloads])} sets each")
    about = "; ".join(dict.fromkeys(facts))  # the universe may be the axis too
    about = f"{entry['description']} ({about})" if "description" in entry else about
    family = f", in the family {entry['family']}" if "family" in entry else ""
    return (f"\\emph{{{latex_text(sweep_label(results, sweep))}}}{latex_text(f'{family}: {about}')}"
            f"{works.cite(*sources_of(results, workloads))}.")


def jobs_text(results: Results, tables: dict[str, Table], sheets: list[Sheet],
              works: Bibliography) -> list[str]:
    kinds: dict[str, list[Workload]] = {}
    for w in results.with_jobs:
        kinds.setdefault(job_description(results, w), []).append(w)
    phrases = []
    for description, workloads in kinds.items():
        sources: dict[str, list[str]] = {}
        for w in (w for w in workloads if w.is_collection):
            sources.setdefault(w.source and f" from {w.source}", []).append(w.name)
        data = "; ".join(listed(names) + source for source, names in sources.items())
        phrases.append(latex_text(f"{description} ({data or f'{len(workloads)} of them'})")
                       + works.cite(*sources_of(results, workloads)))
    text = "Every structure replays the same steps, and each step is checked."
    rival, subject = main_rival(results), competitor_label(results, results.baseline)
    rival = rival and results.at_its_best(rival)
    if rival and results.is_unfair_to(rival, results.baseline):
        text += f" No win over {competitor_label(results, rival)} is claimed."
    elif rival and results.job and (ratios := ratios_to(results, rival, results.with_jobs, results.job)):
        least, most = (pick(ratios, key=lambda ratio: ratio.value).figure for pick in (min, max))
        text += (f" {subject} is faster than {competitor_label(results, rival)} in "
                 f"{sum(ratio.value < 1 for ratio in ratios)} of {len(ratios)} jobs, and takes from {least} "
                 f"to {most} times its time.")
    names = [name for name in JOB_TABLES if name in tables]
    plotted = [f"{references('Figure', 'fig', [sheet.name])}" for sheet in sheets if sheet.is_of_jobs]
    return [f"A job is a whole run of operations, in which results feed later steps. We time "
            f"{'; '.join(phrases)}.", latex_text(text),
            f"See {', and '.join([references('Table', 'tab', names), *plotted])}."]


def quiet_text(results: Results) -> str:
    if not results.in_cycles:
        return ""
    return (" The work is timed in short slices on a pinned thread, and a slice counts only if probes on "
            "both sides of it find the core undisturbed; its own time plays no part in that. In a mean cell, "
            f"{results.conditions.get('disturbed') or 0:.0%} of the timed work was dropped so. Ratios are of "
            "core cycles, which the probes also measure.")


def sampling_text(results: Results) -> str:
    settings = results.manifest["settings"]
    if results.within_one_process:
        return f"A time is the median of up to {settings['rounds']} samples, all from one process."
    return (f"A time is the median over {min(settings['processes'], settings['rounds'])} freshly started "
            f"processes, which share {settings['rounds']} samples of about {settings['batch_ms']:g} ms or "
            "more; a slow operation gets one sample in each of at most six. Intervals are the sign test's, "
            "at 95%, across those processes." + quiet_text(results))


def method_text(results: Results) -> str:
    text = ("Binary operations take each set and the next, and include allocating and freeing the result"
            + TABLE_PAIRS * any(w.drawn_pairs for w in results.workloads) + ".")
    if any(w.timed_values for w in results.workloads):
        text += " Where generated sets are small, further ones of the same kind are timed with them."
    if results.manifest["settings"].get("count_results"):
        text += " The time to make a new set includes finding its cardinality."
    return (f"{text} All structures get the same inputs, and take turns in shuffled rounds; ratios are taken "
            f"within a round. {sampling_text(results)} Results are checked against an independent oracle: "
            "sets outside the clock, and numbers by a comparison inside it. Stored size is that of the "
            "serialised form, encoded size what the form that operations read needs, and heap size what the "
            "allocator holds for it.")


def ranking_text(results: Results, ranking: Table) -> str:
    keys = [getattr(name, "key", name) for name in ranking.header]
    cells = {str(row[0]): cell for row in ranking.rows for key, cell in zip(keys, row)
             if key == results.baseline}
    places = {operation: int(cell.fields["place"]) for operation, cell in cells.items()
              if isinstance(cell, Remarked) and cell.fields["place"]}
    text, subject = "ranks all the structures.", competitor_label(results, results.baseline)
    if places and not has_outdated_opponent(results):
        for word, place in {"best": min(places.values()), "worst": max(places.values())}.items():
            operations = listed([in_sentence(name) for name in places if places[name] == place])
            text += (f" The best place of {subject} is {place} ({operations})"
                     if word == "best" else f", and its worst is {place} ({operations}).")
    return text


def losses_text(results: Results) -> str:
    worst, failures = worst_losses(results)[0], failures_of_subject(results)
    operation = in_sentence(operation_label(results, worst.operation))
    return (f"has its worst loss in each operation. In the worst, {operation} "
            f"({workload_label(results, worst.workload)}), it needs {worst.ratio.figure} times the "
            f"{'space' if results.is_size(worst.operation) else 'time'} of "
            f"{competitor_label(results, worst.rival)}."
            + trust_note(results, [worst.rival], [worst.operation])
            + (f" It failed in {failures} further cases." if failures else ""))


def references(word: str, prefix: str, names: list[str]) -> str:
    return f"{word}{'s' * (len(names) > 1)}~" + listed([f"\\ref{{{prefix}:{name}}}" for name in names])


def results_text(results: Results, tables: dict[str, Table], summary: str, real: list[str],
                 sheets: list[Sheet]) -> list[str]:
    said = {}
    if summary in tables:
        said[summary] = "has every operation, by family of workloads."
    if SUMMARY_AT_BEST in tables:
        said[SUMMARY_AT_BEST] = "has the same for its best set-up."
    if "ranking" in tables:
        said["ranking"] = ranking_text(results, tables["ranking"])
    if "losses" in tables:
        said["losses"] = losses_text(results)
    lines = [f"{references('Table', 'tab', [name])} {latex_text(text)}" for name, text in said.items()]
    if sheets := [sheet for sheet in sheets if not sheet.is_of_jobs]:
        lines.append(f"{references('Figure', 'fig', [sheet.name for sheet in sheets])} "
                     f"show{'s' * (len(sheets) == 1)} the generated workloads point by point.")
    if real:
        lines.append(f"{references('Table', 'tab', real)} give{'s' * (len(real) == 1)} the real data.")
    return lines


def figure_float(sheet: Sheet) -> str:
    """It is never stretched, and shrinks only where it would not fit."""
    inches = sheet.inches or INCHES["page"]
    environment = "figure" if inches <= WIDEST_COLUMN_INCHES else "figure*"
    return "\n".join([f"\\begin{{{environment}}}[!tp]", r"\centering",
                      f"\\dimen0={inches:g}in \\ifdim\\dimen0>\\linewidth \\dimen0=\\linewidth \\fi",
                      r"\edef\figurewidth{\the\dimen0}",
                      r"\includegraphics[width=\figurewidth,height=0.81\textheight,keepaspectratio]"
                      f"{{\\evaluationdir/figures/{sheet.name}.pdf}}",
                      f"\\caption{{{latex_text(sheet.caption)}}}",
                      f"\\label{{fig:{sheet.name}}}", f"\\end{{{environment}}}"])


def claims_text(results: Results) -> list[str]:
    judgements = judge(results)
    items = [latex_text(f"{each.claim.rstrip('.')}{each.subject and f' ({each.subject})'}: {each.verdict}.")
             for each in judgements]
    return [latex_text("We tested these claims." + changed_claims_note(results)),
            r"Table~\ref{tab:verdicts} has their figures and thresholds.", *itemised(items)] if items else []


def table_inputs(names: list[str], tables: dict[str, Table]) -> list[str]:
    return [f"\\input{{\\evaluationdir/tables/{name}}}" for name in names if name in tables]


def itemised(items: list[str]) -> list[str]:
    return [r"\begin{itemize}\setlength{\itemsep}{0pt}", *(r"\item[$\bullet$] " + item for item in items),
            r"\end{itemize}"] if items else []


def write_evaluation(results: Results, tables: dict[str, Table], sheets: list[Sheet]) -> None:
    """`tables` are those that were written, by name."""
    operations = results.definition.get("evaluation", {}).get("real_data", DEFAULT_REAL_DATA)
    real = [name for operation in operations if (name := f"real-data-{operation}") in tables]
    shown, works, rival = [sheet for sheet in sheets if sheet.for_print], Bibliography(), main_rival(results)
    summary = rival_table_name("summary", results.at_its_best(rival)) if rival else ""
    lead = [*table_inputs(["headline"], tables), r"Table~\ref{tab:headline} has the main results.",
            latex_text(opening(results, rival))] if rival else []
    paragraphs = {
        "Set-up": [latex_text(machine_text(results)[:-1]) + works.cite(software_entry(results)) + ".",
                   competitors_text(results, works),
                   *([r"Table~\ref{tab:set-ups} says how each is set up."] if "set-ups" in tables else [])],
        "Workloads": ["We use these sets:", *itemised(
            [sweep_text(results, results.in_sweeps(each), works) for each in results.sweeps])],
        "Method": [latex_text(method_text(results))],
        "Jobs": jobs_text(results, tables, shown, works) if JOB_TABLES[0] in tables else [],
        "Results": results_text(results, tables, summary, real, shown),
        "Claims": claims_text(results) if "verdicts" in tables else [],
        "Cautions": [latex_text(text) for text in cautions_for(results)]}
    body = "\n\n".join("\n".join([f"\\paragraph{{{title}.}}", *lines])
                       for title, lines in paragraphs.items() if lines)
    section = [OPENING + r"\begin{sloppypar}", *lead, "", body, r"\end{sloppypar}", "",
               r"\evaluationappendix", r"\evaluationend", ""]
    appendix = [r"\providecommand{\evaluationdir}{.}", r"\section{Full results}\label{sec:full-results}",
                r"The tables and figures that follow belong to Section~\ref{sec:evaluation}.", "",
                *table_inputs(["set-ups", *JOB_TABLES, summary, SUMMARY_AT_BEST, "ranking", "losses", *real,
                               "verdicts"], tables),
                *map(figure_float, sorted(shown, key=lambda sheet: not sheet.is_of_jobs)), ""]
    for name, text in zip(EVALUATION_FILES, ("\n".join(section), "\n".join(appendix), str(works))):
        (results.folder / name).write_text(text, encoding="utf-8")
