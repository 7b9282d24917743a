"""Checks of results that use the generators' int tables and no code of any timed program."""
