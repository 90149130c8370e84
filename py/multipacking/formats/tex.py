"""Sets and matrices as TeX writes them, rewritten in the plain notation of literals."""

from __future__ import annotations

import re
from dataclasses import replace

from multipacking.formats.source import Source

__all__ = ["is_tex", "without_tex"]

_MATRIX = r"\{(?:(?:[pbvBV]|small)?matrix|array)\}"
_TEX = re.compile(rf"""[^"']{{0,200}}?\\(?:\{{|lbrace|begin{_MATRIX})""")
_SIZE = r"\\(?:left|right|[bB]igg?[lr]?)\b"
_RULES = [
    (rf"(?:{_SIZE}[(\[](\s*+))?\\begin{_MATRIX}(?:\{{[lcr| ]*+\}})?", r"\1["),
    (rf"\\end{_MATRIX}(?:(\s*+){_SIZE}[)\]])?", r"]\1"),
    (r"\\\\", ";"),
    (r"_\{(\w++)\}", r"_\1"),
    (r"\\[lc]?dots\b", "..."),
    (r"\\(?:emptyset|varnothing)\b", "∅"),
    (r"\\lbrace\b", "{"),
    (r"\\rbrace\b", "}"),
    (r"\\(?:text|mathrm|mbox)\{([^{}]*+)\}", r" \1 "),
    (r"\\(?:begin|end)\{(?:equation|align|aligned|gather|displaymath)\*?\}", " "),
    (rf"{_SIZE}|\\q?quad\b|\\[,;:! ()\[\]]|[&~$]", " "),
]


def is_tex(source: Source) -> bool:
    return _TEX.match(source.text) is not None


def without_tex(source: Source) -> Source:
    """Every line keeps its number, and text that is not TeX stays as it is."""
    if not is_tex(source):
        return source
    text = source.text
    for pattern, plain in _RULES:
        text = re.sub(pattern, plain, text)
    return replace(source, text=text)
