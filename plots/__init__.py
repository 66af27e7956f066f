"""Result files to figures, tables, verdicts and a report. Nothing here measures."""
