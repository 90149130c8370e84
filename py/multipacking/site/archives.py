"""Zip archives and wheels, in memory. The same files always give the same bytes."""

import base64
import hashlib
import io
import zipfile

from multipacking.site.output import Files


def unzipped(archive: bytes) -> dict[str, bytes]:
    """Return the files of an archive."""
    with zipfile.ZipFile(io.BytesIO(archive)) as opened:
        return {name: opened.read(name) for name in opened.namelist()}


def zipped(files: Files) -> bytes:
    """Return an archive of the files."""
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as opened:
        for name, content in sorted(files.items()):
            opened.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return archive.getvalue()


def wheel(files: Files) -> bytes:
    """Return a wheel of the files, whose RECORD lists just these."""
    (info,) = (name.removesuffix("WHEEL") for name in files if name.endswith(".dist-info/WHEEL"))
    record = f"{info}RECORD"
    lines = [_record_line(name, content) for name, content in sorted(files.items()) if name != record]
    return zipped({**files, record: "".join([*lines, f"{record},,\n"]).encode()})


def _record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(content)}\n"
