"""Reads a result folder, and estimates from it."""
