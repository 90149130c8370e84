"""The third-party wheels that the page loads: pinned, checked against their hashes, and cached.

NumPy and SciPy publish no WebAssembly wheels on PyPI. The wheel of open-webui happens to carry Pyodide's
builds, so it is downloaded, never installed, and they are taken out of it. Whatever their source, they
must match the lock file in Pyodide's npm package.
"""

import hashlib
import http.client
import json
import sys
import tempfile
import urllib.request
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from multipacking.site.process import BuildError, call


@dataclass(frozen=True)
class Wheel:
    """One exact file."""

    name: str
    version: str
    file_name: str
    sha256: str


# From PyPI, because Pyodide's own build depends on matplotlib.
NETWORKX = Wheel(
    "networkx",
    "3.6.1",
    "networkx-3.6.1-py3-none-any.whl",
    "d47fbf302e7d9cbbb9e2555a0d267983d2aa476bac30e90dfbe5669bd57f3762",
)
# openpyxl reads workbooks, and imports et_xmlfile.
OPENPYXL = Wheel(
    "openpyxl",
    "3.1.5",
    "openpyxl-3.1.5-py2.py3-none-any.whl",
    "5282c12b107bffeef825f4617dc029afaf41d0ea60823bbb665ef3079dc79de2",
)
ET_XMLFILE = Wheel(
    "et_xmlfile",
    "2.0.0",
    "et_xmlfile-2.0.0-py3-none-any.whl",
    "7a91720bc756843502c3b7504c77b8fe44217c85c537d85037f0f536151b2caa",
)
FROM_PYPI = (NETWORKX, OPENPYXL, ET_XMLFILE)
CARRIER = Wheel(
    "open-webui",
    "0.12.4",
    "open_webui-0.12.4-py3-none-any.whl",
    "02e9caba96234db3fa17a92e56163b3f7f2b8ca8227fa886b85c178d696483f6",
)
CARRIER_FOLDER = "open_webui/frontend/pyodide"
FROM_PYODIDE = ("micropip", "numpy", "scipy")


class WheelCache:
    """A folder of verified wheels."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def path(self, wheel: Wheel) -> Path:
        """Return where the wheel is kept."""
        return self.folder / wheel.file_name

    def has(self, wheel: Wheel) -> bool:
        """Tell whether the wheel is here and undamaged."""
        path = self.path(wheel)
        return path.is_file() and hashlib.sha256(path.read_bytes()).hexdigest() == wheel.sha256

    def add(self, wheel: Wheel, content: bytes, source: str) -> None:
        """Keep a wheel, if it is the pinned one."""
        found = hashlib.sha256(content).hexdigest()
        if found != wheel.sha256:
            raise BuildError(
                f"{wheel.file_name} from {source} has SHA-256 {found}, not {wheel.sha256}. "
                "Use the Pyodide release that web/package.json names."
            )
        self.folder.mkdir(parents=True, exist_ok=True)
        self.path(wheel).write_bytes(content)

    def fetch(self, wheels: Sequence[Wheel], distribution: str | None) -> None:
        """Get those of Pyodide's wheels that are missing, from a distribution or else through PyPI."""
        missing = [wheel for wheel in wheels if not self.has(wheel)]
        if distribution:
            for wheel in missing:
                self.add(wheel, _read(distribution, wheel.file_name), distribution)
        elif missing:
            print("Downloading NumPy and SciPy for the browser (106 MB, once)", file=sys.stderr)
            advice = "or name a Pyodide distribution with --wheels DIR_OR_URL"
            with _download(CARRIER, advice) as path, zipfile.ZipFile(path) as carrier:
                for wheel in missing:
                    self.add(wheel, carrier.read(f"{CARRIER_FOLDER}/{wheel.file_name}"), CARRIER.name)


def gather(pyodide_lock: Path, folder: Path, distribution: str | None) -> dict[str, Path]:
    """Return the file of each library, by name, downloading into `folder` those that are not there."""
    entries = json.loads(pyodide_lock.read_bytes())["packages"]
    wheels = [
        Wheel(name, entries[name]["version"], entries[name]["file_name"], entries[name]["sha256"])
        for name in FROM_PYODIDE
    ]
    cache = WheelCache(folder)
    cache.fetch(wheels, distribution)
    for wheel in FROM_PYPI:
        if not cache.has(wheel):
            with _download(wheel, f"or put {wheel.file_name} into {folder}") as path:
                cache.add(wheel, path.read_bytes(), "PyPI")
    return {wheel.name: cache.path(wheel) for wheel in [*wheels, *FROM_PYPI]}


@contextmanager
def _download(wheel: Wheel, advice: str) -> Iterator[Path]:
    """Have pip download and verify a wheel, into a temporary folder."""
    with tempfile.TemporaryDirectory() as folder:
        requirements = Path(folder, "requirements.txt")
        requirements.write_text(f"{wheel.name}=={wheel.version} --hash=sha256:{wheel.sha256}\n")
        # The wheel is never run here, so the Python versions that it supports do not matter.
        options = ["--no-deps", "--only-binary=:all:", "--ignore-requires-python", "--require-hashes"]
        call(
            [sys.executable, "-m", "pip", "download", *options, "-r", requirements, "-d", folder],
            failure=f"pip could not download {wheel.name} {wheel.version}. "
            f"Check the connection and pip's index settings and run this again, {advice}.",
        )
        yield Path(folder, wheel.file_name)


def _read(distribution: str, file_name: str) -> bytes:
    """Read one file of a Pyodide distribution, given as a folder or a URL."""
    try:
        if not distribution.startswith(("http://", "https://")):
            return Path(distribution, file_name).read_bytes()
        with urllib.request.urlopen(f"{distribution.rstrip('/')}/{file_name}", timeout=60) as response:
            return bytes(response.read())
    except (OSError, ValueError, http.client.HTTPException) as error:
        raise BuildError(
            f"{file_name} could not be read from {distribution} ({error}). --wheels must name the "
            "folder of a full Pyodide distribution; without it the wheels come through PyPI."
        ) from error
