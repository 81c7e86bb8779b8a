"""Breaks an equation into lines by the estimated widths of its sides.

typst could measure them, but would then set all the report's tables three times over.
"""

from collections.abc import Sequence

from strojar.report.formulas import Node

# In em, after New Computer Modern Math, and rather too much than too little.
DIGIT, STOP, LETTER, CAPITAL, WIDE_LETTER = 0.5, 0.28, 0.56, 0.8, 1.0
OPERATOR, TIMES, EQUALS, BRACKET, ROOT, AIR = 1.23, 0.73, 1.34, 0.6, 1.0, 0.12
SMALLER, BOLDER = 0.8, 1.16
LINE = 34.0  # the column of formulas in main.typ

Line = tuple[list[Node], float]  # its sides, and the scale at which they fit


def lines_of(name: Node, sides: Sequence[Node]) -> list[Line]:
    """As few as will do; each starts after the `name`. A side that is too long shrinks."""
    room = LINE - width(name)
    lines: list[list[Node]] = []
    lengths: list[float] = []
    for side in sides:
        length = EQUALS + width(side)
        if not lines or lengths[-1] + length > room:
            lines.append([])
            lengths.append(0.0)
        lines[-1].append(side)
        lengths[-1] += length
    return [(line, min(room / length, 1.0)) for line, length in zip(lines, lengths, strict=True)]


def width(node: Node, depth: int = 0) -> float:
    """In em. `depth` counts the fractions that it stands in, as the inner ones are set smaller."""
    match node:
        case ("number", text):
            return _text(text)
        case ("symbol", name, subscript):
            return _text(name) + SMALLER * _text(subscript) + AIR
        case ("operator", sign):
            return TIMES if sign == "*" else OPERATOR
        case ("row", *parts):
            return sum(width(part, depth) for part in parts)
        case ("fraction", *parts):
            widest = max(width(part, depth + 1) for part in parts)
            return widest * (SMALLER if depth == 1 else 1) + 2 * AIR
        case ("power", base, exponent):
            return width(base, depth) + SMALLER * width(exponent, depth) + AIR
        case ("root", inside):
            return ROOT + width(inside, depth)
        case ("fence", _, inside):
            return 2 * BRACKET + width(inside, depth)
        case ("function" | "squared function", name, *arguments):
            inside = sum(width(each, depth) + DIGIT for each in arguments)
            return _text(name) + 2 * BRACKET + inside
        case ("result", number, unit):
            return BOLDER * width(number) + _text(unit) + DIGIT
    raise ValueError(f"no formula has the shape {node[0]}")


def _text(text: str) -> float:
    return sum(map(_character, text))


def _character(character: str) -> float:
    if character in ".,":
        return STOP
    if character.isdigit():
        return DIGIT
    if character in "mwMW%":
        return WIDE_LETTER
    return LETTER if character.islower() else CAPITAL
