"""Figures, and the tools that draw them."""
