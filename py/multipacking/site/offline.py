"""The service worker of one build."""

import base64
import hashlib
import json
from pathlib import Path

from multipacking.site.output import Files, hashed_name

SERVICE_WORKER = "service-worker.js"


def service_worker(web: Path, site: Files, app_name: str) -> bytes:
    """Return the script with the list of the site's files, so that it changes whenever one of them does."""
    files = {
        "" if name == "index.html" else name: _integrity(content) if "/" in name else ""
        for name, content in sorted(site.items())
        if not name.startswith(".")  # Hosts do not serve these.
    }
    description = {"app": app_name, "page": hashed_name("page", site), "files": files}
    return (
        f"const SITE = {json.dumps(description, indent=2)};\n".encode() + (web / SERVICE_WORKER).read_bytes()
    )


def _integrity(content: bytes) -> str:
    return f"sha256-{base64.b64encode(hashlib.sha256(content).digest()).decode()}"
