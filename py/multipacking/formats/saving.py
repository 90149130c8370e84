"""Writing a file so that a failure, such as a full disk, leaves the old file as it was."""

from __future__ import annotations

import errno
import io
import os
import stat
from contextlib import suppress

from multipacking.errors import InputError

__all__ = ["compressed", "save"]

# These name a file that is already open, which must not be swapped for another.
_OPEN_FILES = ("/dev/std", "/dev/fd/", "/proc/")


def compressed(content: bytes, path: str | os.PathLike[str]) -> bytes:
    """The content packed as the name's suffixes say. The same content always gives the same bytes."""
    inner, suffix = os.path.splitext(path)
    match suffix.lower():
        case ".gz":
            import gzip

            return gzip.compress(compressed(content, inner), 6, mtime=0)
        case ".bz2":
            import bz2

            return bz2.compress(compressed(content, inner))
        case ".xz":
            import lzma

            return lzma.compress(compressed(content, inner))
        case ".zip":
            from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

            packed, member = io.BytesIO(), ZipInfo(os.path.basename(inner))
            member.external_attr = (stat.S_IFREG | 0o644) << 16
            with ZipFile(packed, "w") as archive:
                archive.writestr(member, compressed(content, inner), ZIP_DEFLATED)
            return packed.getvalue()
    return content


def save(content: bytes, path: str | os.PathLike[str]) -> None:
    """Write or replace a file. Devices and pipes are written in place. Raises InputError."""
    try:
        special = os.path.exists(path) and not os.path.isfile(path)
        if special or os.path.abspath(path).startswith(_OPEN_FILES) or not _replaced(content, path):
            with open(path, "wb") as file:
                file.write(content)
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror}") from error


def _replaced(content: bytes, path: str | os.PathLike[str]) -> bool:
    """Write a new file beside the target and rename it. False if the folder or a mount forbids that."""
    target = os.path.realpath(path)
    exists = os.path.exists(target)
    if not os.path.basename(path) or (exists and not os.access(target, os.W_OK)):
        return False
    partial = os.path.join(os.path.dirname(target), f".multipacking-{os.urandom(6).hex()}")
    try:
        with open(partial, "xb") as file:
            if exists:
                with suppress(OSError):  # Not every file system has permissions.
                    os.chmod(partial, stat.S_IMODE(os.stat(target).st_mode))
            file.write(content)
        os.replace(partial, target)
    except OSError as error:
        if error.errno in (errno.EACCES, errno.EPERM, errno.EBUSY, errno.EROFS):
            return False
        raise
    finally:
        with suppress(OSError):
            os.remove(partial)
    return True
