"""Answers put into words and table rows, once, for terminal, page and PDF. No view computes anything."""
