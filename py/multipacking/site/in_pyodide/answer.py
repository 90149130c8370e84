"""Answer the requests in `requests.json` as the page's worker would, and write `out/replies.json`.

Only the last reply to each request is kept. The wheels in the folder are installed first.
"""

import json
import sys
import zipfile
from pathlib import Path


def main() -> None:
    """Install, answer and write."""
    for wheel in sorted(Path().glob("*.whl")):
        with zipfile.ZipFile(wheel) as archive:
            archive.extractall("/libraries")
    sys.path.append("/libraries")
    from multipacking.bridge import respond

    requests = json.loads(Path("requests.json").read_bytes())
    replies = [[*respond(json.dumps(request))][-1] for request in requests]
    Path("out/replies.json").write_text(f"[{','.join(replies)}]")


if __name__ == "__main__":
    main()
