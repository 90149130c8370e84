"""The licence notices of the third-party code in the site, read from the packages themselves."""

import json
import re
import zipfile
from collections.abc import Iterable, Iterator
from pathlib import Path, PurePosixPath

LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)
NEVER_SHIPPED = re.compile(r"esbuild|@esbuild/.*|@types/.*|ws")

PREFACE = """\
This site contains the following third-party software, under the licences given below.

Pyodide is under the Mozilla Public License 2.0, whose text is given under micropip; its source is at
https://github.com/pyodide/pyodide. It contains CPython, copyright (c) 2001 Python Software Foundation,
under the PSF License (https://docs.python.org/3/license.html), and the Emscripten runtime (MIT).

Of SciPy, only the module with HiGHS (MIT, https://github.com/ERGO-Code/HiGHS) is included.
"""


def notices(web: Path, wheels: Iterable[Path]) -> bytes:
    """Return the text of licenses.txt."""
    rule = "=" * 100
    sections = [*_npm_licences(web), *(section for wheel in wheels for section in _wheel_licences(wheel))]
    body = "".join(f"\n{rule}\n{title}\n{rule}\n{text.strip()}\n" for title, text in sections)
    return (PREFACE + body).encode()


def _npm_licences(web: Path) -> Iterator[tuple[str, str]]:
    for place, entry in json.loads((web / "package-lock.json").read_bytes())["packages"].items():
        name = place.rpartition("node_modules/")[2]
        if not name or entry.get("dev") or NEVER_SHIPPED.fullmatch(name):
            continue
        files = sorted(path for path in (web / place).glob("*") if LICENCE_FILE.match(path.name))
        text = "\n".join(path.read_text("utf-8") for path in files)
        yield f"{name} {entry['version']} ({entry['license']})", text or "The package has no licence file."


def _wheel_licences(wheel: Path) -> Iterator[tuple[str, str]]:
    project = " ".join(wheel.name.split("-")[:2])
    with zipfile.ZipFile(wheel) as archive:
        for member in archive.infolist():
            if not member.is_dir() and LICENCE_FILE.search(PurePosixPath(member.filename).name):
                yield f"{project}: {member.filename}", archive.read(member).decode(errors="replace")
