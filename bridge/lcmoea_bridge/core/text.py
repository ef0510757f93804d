"""Text for people to read: tables, lists in messages, and the order of names."""

import os
import re
import shutil
import sys
import textwrap
from collections.abc import Iterable, Sequence


def terminal_width() -> int | None:
    """`COLUMNS`, or else the terminal's width. None for a file or a pipe, which programs read."""
    stated = os.environ.get("COLUMNS", "")
    if (stated.isdecimal() and int(stated)) or (sys.stdout is not None and sys.stdout.isatty()):
        return shutil.get_terminal_size().columns
    return None


def wrapped(text: str, width: int | None) -> list[str]:
    """The text in lines that break only between words, and keep its indent."""
    if width is None or len(text) <= width:
        return [text]
    indent = text.removesuffix(text.lstrip())
    return textwrap.wrap(
        text,
        max(width, 1),
        subsequent_indent=indent,
        break_long_words=False,
        break_on_hyphens=False,
    )


def aligned(*parts: Sequence[Sequence[str]], width: int | None = None) -> list[str]:
    """The lines of a table, with a rule between its parts. Nothing is cut or read as markup.

    To fit a `width`, the last column wraps.
    """
    from rich.cells import cell_len, set_cell_size

    rows = [row for part in parts for row in part]
    widths = [max(map(cell_len, column)) for column in zip(*rows, strict=True)]
    if width is not None and widths:
        room = width - sum(widths[:-1]) - 2 * len(widths[:-1])
        if widths[-1] > room:
            parts = tuple([line for row in part for line in _folded(row, room)] for part in parts)
            widths[-1] = max(cell_len(row[-1]) for part in parts for row in part)
    rule = ["-" * size for size in widths]
    ruled = [row for part in parts if part for row in (rule, *part)][1:]
    return ["  ".join(map(set_cell_size, row, widths)).rstrip() for row in ruled]


def _folded(row: Sequence[str], room: int) -> list[list[str]]:
    first, *rest = wrapped(row[-1], room) or [""]
    return [[*row[:-1], first], *([""] * len(row[:-1]) + [line] for line in rest)]


def printable(text: str) -> str:
    """The text with control characters spelt out, so that a file cannot steer the terminal."""
    return "".join(letter if letter.isprintable() else ascii(letter)[1:-1] for letter in text)


def abridged(items: Iterable[object], most: int = 6) -> str:
    """The first few distinct items, for a message."""
    texts = list(dict.fromkeys(map(str, items)))
    rest = f" and {len(texts) - most} more" if len(texts) > most else ""
    return ", ".join(texts[:most]) + rest


def span(numbers: Iterable[int], form: str = "") -> str:
    """The least and the greatest, as "5 to 30"; one number if they are equal; empty for none."""
    ordered = sorted(numbers)
    return " to ".join(format(end, form) for end in dict.fromkeys(ordered[:1] + ordered[-1:]))


def natural(name: object) -> list[str | int]:
    """A sort key for names and paths, under which MW2 comes before MW10."""
    parts = re.split("([0-9]+)", str(name).casefold())
    return [int(part) if place % 2 else part for place, part in enumerate(parts)]
