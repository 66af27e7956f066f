"""The report, and the section for a paper."""
