"""From a file's bytes, which may be packed, to its text, with \\n for every line end."""

from __future__ import annotations

import codecs
import re

from multipacking.errors import InputError
from multipacking.formats.limits import Limits
from multipacking.formats.unpacking import read_stream, unpack

__all__ = ["decode", "read_stream"]

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_BINARY = {
    b"\x28\xb5\x2f\xfd": "compressed with Zstandard; unpack it",
    b"7z\xbc\xaf\x27\x1c": "a 7-Zip archive; unpack it",
    b"Rar!\x1a\x07": "a RAR archive; unpack it",
    b"\xd0\xcf\x11\xe0": "an old Office file such as .xls, which is not read; save the sheet as .xlsx or CSV",
    b"\x89PNG": "a picture, not a graph file",
    b"\xff\xd8\xff": "a picture, not a graph file",
    b"%PDF-": "a PDF document, not a graph file",
    b"{\\rtf1": "rich text; save it as plain text",
}
# Office keeps an encrypted workbook in its old container, under this name.
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")
_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,100}?encoding\s*=\s*["']([\w.-]{1,40})["']""")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f]")
_COLOUR = re.compile(r"\x1b\[[0-9;]*m")
_FENCE = re.compile(r"(\s*+)```[\w+-]*+[ \t]*+(?=\n)")
_BULLET = re.compile(r"^[ \t]*+(?:[-*•]|\d++[.)])[ \t]++(?=[({]|\w++[-–—→,: \t]++[>\w])", re.MULTILINE)
# The five bytes that Windows-1252 leaves undefined stand for themselves.
_WINDOWS = {code: bytes([code]).decode("cp1252", "ignore") or chr(code) for code in range(128, 256)}
_STRAY = {0xDC00 + code: character for code, character in _WINDOWS.items()}


def decode(data: bytes, limits: Limits) -> tuple[str, list[str]]:
    """The text, and notes on what was guessed. Every line keeps its number."""
    limits.check_bytes(len(data))
    data, notes = unpack(data, limits)
    if data.startswith(b"\xd0\xcf\x11\xe0") and _ENCRYPTED in data:
        raise InputError("this Office file is encrypted; save the sheet without a password")
    for signature, what in _BINARY.items():
        if data.startswith(signature):
            raise InputError(f"this is {what}")
    text, guessed = _characters(data)
    notes += guessed
    text = text.lstrip("\ufeff").rstrip("\x00\x1a").replace("\r\r\n", "\n")
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    if "\x1b" in text:
        text = _COLOUR.sub("", text)
        notes.append("Terminal colour codes were dropped.")
    if control := _CONTROL.search(text):
        line = text.count("\n", 0, control.start()) + 1
        raise InputError(f"this is not text: it has the control character U+{ord(control[0]):04X}", line)
    if (fence := _FENCE.match(text)) and text.rstrip().endswith("\n```"):  # Copied from Markdown.
        text = fence[1] + text[fence.end() :].rstrip().removesuffix("```")
    if _is_list(text):
        text = _BULLET.sub("", text)
        notes.append("The bullets or numbers of a list were dropped.")
    return text, notes


def _is_list(text: str) -> bool:
    """Whether each line has a bullet before two names."""
    if not _BULLET.match(text.lstrip()):
        return False
    return all(_BULLET.match(line) for line in text.split("\n") if line.strip())


def _characters(data: bytes) -> tuple[str, list[str]]:
    if encoding := _marked_encoding(data):
        try:
            return data.decode(encoding), []
        except UnicodeDecodeError as error:
            line = data[: error.start].decode(encoding, "replace").count("\n") + 1
            raise InputError(f"this is not valid {encoding.upper()} text", line) from error
    data = data.removeprefix(codecs.BOM_UTF8)
    try:
        return data.decode(), []
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
    valid = data.decode(errors="ignore")
    if len(valid) - len(valid.encode("ascii", "ignore")) >= len(data) - len(valid.encode()):
        note = f"Bytes that are not UTF-8, first on line {line}, were read as Windows-1252."
        return data.decode(errors="surrogateescape").translate(_STRAY), [note]
    note = "The text is not UTF-8, and was read as Windows-1252. If names look wrong, save it as UTF-8."
    return data.decode("latin-1").translate(_WINDOWS), [note]


def _marked_encoding(data: bytes) -> str | None:
    """What a byte-order mark, the zero bytes of UTF-16 or an XML declaration gives away, unless UTF-8."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[:2000:2].count(0), data[1:2000:2].count(0)
    if max(even, odd) > 4 * min(even, odd) + min(len(data), 2000) // 8 and len(data) % 2 == 0:
        return "utf-16-be" if even > odd else "utf-16-le"
    if declared := _DECLARED.match(data):
        name = declared[1].decode()
        if re.match(r"(?i)iso|windows|cp|latin|shift|euc|gb|big5|koi8|mac", name):
            try:
                return codecs.lookup(name).name
            except LookupError as error:
                raise InputError(f"the encoding {name} is unknown; save the file as UTF-8", 1) from error
    return None
