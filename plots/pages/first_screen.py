"""What a reader sees before scrolling: the occasion, the answer in a few sentences, and one picture."""
from __future__ import annotations

import re
import shlex
from collections import Counter
from html import escape
from urllib.parse import quote

from ..results.cautions import cautions_for, weak_rivals_note
from ..results.claims import judge
from ..results.estimates import Estimate, significant
from ..results.labels import in_sentence, listed, operation_label, printable, so_many, trust_note
from ..results.mathematics import as_written
from ..results.run import BadInput, Results
from ..results.verdicts import INCONCLUSIVE, NOT_COMPARABLE, NOT_REPRODUCED, REPRODUCED, Judgement
from ..tables.overview import column_of
from ..tables.standings import has_other_opponents, has_outdated_opponent, main_rival, tally
from .citing import occasion_of

MOST_NAMED = 4
SEE_ALSO = "see-also.txt"
OTHER_VERDICTS = {NOT_REPRODUCED: "Not reproduced", NOT_COMPARABLE: "Not comparable",
                  INCONCLUSIVE: "Inconclusive"}


def named(means: dict[str, Estimate]) -> str:
    items = [f"{row} ({significant(mean.value, 2)}{mean.mark})" for row, mean in means.items()]
    if len(items) > MOST_NAMED + 1:
        items[MOST_NAMED:] = [f"{len(items) - MOST_NAMED} more"]
    return listed(items)


def standing_sentences(results: Results, rival: str) -> list[str]:
    """The largest wins and losses come first. What has no clear winner keeps the order of the operations."""
    column = column_of(results, list(results.operations))
    sizes = {operation_label(results, name) for name in results.operations if results.is_size(name)}
    means = {row: column.mean(row) for row in column.rows}
    sentences = [f"{column.subject} against {column.rival}. A figure is its time or size over that rival's, "
                 "as a geometric mean."]
    for words, outcome, is_size in (("It is faster at", "win", False), ("It is slower at", "loss", False),
                                    ("It is smaller in", "win", True), ("It is larger in", "loss", True)):
        rows = [row for row in means if (means[row].outcome, row in sizes) == (outcome, is_size)]
        rows.sort(key=lambda row: means[row].value, reverse=outcome == "loss")
        sentences += [f"{words} {named({phrase(row): means[row] for row in rows})}."] if rows else []
    unclaimed = [row for row, mean in means.items() if mean.over_outdated and mean.value < 1]
    if unclaimed:
        sentences.append(f"No win is claimed in {so_many(len(unclaimed), 'case')} where the figure is below "
                         "1, since a current version of that rival may be much faster.")
    if level := {phrase(row): mean for row, mean in means.items() if not (mean.outcome or row in unclaimed)}:
        sentences.append(f"There is no clear winner at {named(level)}: the two are close, or each wins some "
                         "workloads, or those are too few.")
    wins, count = tally(results, None, [name for name in results.operations if not results.is_size(name)])
    if count and has_other_opponents(results, rival) and not has_outdated_opponent(results):
        sentences.append(f"Of all the structures here, it is the fastest in {wins / count:.0%} of the "
                         "timings.")
    pair = [results.baseline, *results.members(results.at_its_best(rival))]
    notes = [trust_note(results, pair, results.operations).strip(), weak_rivals_note(results)]
    return [*sentences, *filter(None, notes)]


def phrase(row: str) -> str:
    kind, is_job, job = row.partition(": ")
    return f"the {in_sentence(job)} {kind.lower()}" if is_job else in_sentence(row)


def tally_sentences(results: Results, judgements: list[Judgement]) -> list[str]:
    counts: dict[str, Counter[str]] = {}
    for each in judgements:
        counts.setdefault(each.subject, Counter())[each.verdict] += 1
    claims, source = len(judgements) // len(counts), results.definition.get("source")
    return [f"This run tests {so_many(claims, 'claim')}{f' of {source}' if source else ''}. "
            "The thresholds are the experiment's own.",
            *(f"{f'For {subject}' if subject else 'Verdicts'}: "
              + listed([f"{count[verdict]} {verdict}" for verdict in (REPRODUCED, *OTHER_VERDICTS)
                        if count[verdict]]) + "." for subject, count in counts.items())]


def claims_with(judgements: list[Judgement], verdict: str) -> list[Judgement]:
    """Of the first subject, which is the main one."""
    return [each for each in judgements if (each.subject, each.verdict) == (judgements[0].subject, verdict)]


def items(texts: list[str]) -> str:
    return f"<ul>{''.join(f'<li>{text}</li>' for text in texts)}</ul>" if texts else ""


def unproven_section(judgements: list[Judgement]) -> str:
    """The claims that were not reproduced, together."""
    groups = {title: claims_with(judgements, verdict) for verdict, title in OTHER_VERDICTS.items()}
    return "".join(f"<h3>{escape(title + (own[0].subject and f', for {own[0].subject}'))}</h3>" + items(
        [f"<b>{escape(each.claim.rstrip('.'))}.</b> {escape(each.reason)}" for each in own])
        for title, own in groups.items() if own)


def links_beside(results: Results) -> str:
    """Each line of the file has a folder beside this one, and then what to call its report."""
    path = results.folder / SEE_ALSO
    lines = path.read_text(encoding="utf-8-sig", errors="replace").splitlines() if path.exists() else []
    links = []
    for number, line in enumerate(lines, 1):
        if found := re.fullmatch(r"([^\s/]+)\s+(.+)", line.strip()):
            links.append(f'<a href="../{quote(found[1])}/report.html">{escape(printable(found[2]))}</a>')
        elif line.strip():
            raise BadInput(f"{path}:{number}: a line needs the name of a folder beside this one, and then a "
                           "label")
    return f" See also {listed(links)}." if links else ""


def occasion_line(results: Results) -> str:
    version = results.manifest["build"].get("version")
    text = occasion_of(results) + (f" The harness was setbench {version}." if version else "")
    return f"<p class=occasion>{escape(text)}{links_beside(results)}</p>"


def answer_sentences(results: Results, judgements: list[Judgement]) -> list[str]:
    rival = main_rival(results) if results.is_evaluation else None
    sentences = standing_sentences(results, rival) if rival else []
    return sentences + (tally_sentences(results, judgements) if judgements else [])


def answer_text(results: Results) -> str:
    """Returns the same answer for a terminal, with the cautions that bear on it."""
    judgements = judge(results)
    lines = answer_sentences(results, judgements)
    lines += [f"Not reproduced: {each.claim}" for each in claims_with(judgements, NOT_REPRODUCED)]
    lines += [f"Caution: {caution}" for caution in cautions_for(results)]
    lines.append(f"To draw the report, run: setbench plot {shlex.quote(str(results.folder))}")
    return "\n".join(printable(as_written(line)) for line in lines)


def first_screen(results: Results, judgements: list[Judgement], picture: str) -> str:
    sentences = answer_sentences(results, judgements)
    failed = items([escape(each.claim) for each in claims_with(judgements, NOT_REPRODUCED)])
    text = "".join(f"<p>{escape(printable(sentence))}</p>" for sentence in sentences)
    text += failed and f"<p>Not reproduced:</p>{failed}"
    return text and f"<div class=first><div>{text}</div>{picture}</div>"
