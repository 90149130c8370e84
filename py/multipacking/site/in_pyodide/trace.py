"""Import the dotted names given as arguments, and list all loaded modules in `out/loaded.json`.

The wheels in the folder are installed first.
"""

import json
import pkgutil
import sys
import zipfile
from pathlib import Path


def main() -> None:
    """Install, import and list."""
    for wheel in sorted(Path().glob("*.whl")):
        with zipfile.ZipFile(wheel) as archive:
            archive.extractall("/libraries")
    sys.path.append("/libraries")
    for name in sys.argv[1:]:
        pkgutil.resolve_name(name)
    Path("out/loaded.json").write_text(json.dumps(list(sys.modules)))


if __name__ == "__main__":
    main()
