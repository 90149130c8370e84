"""Compressed files and archives, which are known by their first bytes and unpacked in memory.

No size that a file declares is trusted: unpacking stops as soon as its output passes the limit. Each library
is imported when a file needs it, so plain text waits for none of them.
"""

from __future__ import annotations

import io
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import IO, TYPE_CHECKING, Any

from multipacking.errors import InputError, listing
from multipacking.formats.limits import Limits

if TYPE_CHECKING:
    from zipfile import ZipFile, ZipInfo

__all__ = ["inner_name", "read_stream", "unpack"]

_SUFFIXES = re.compile(r"(?i)(?:\.(?:gz|bz2|xz|zip))+\Z")
_SIGNATURES = re.compile(
    rb"(?P<gzip>\x1f\x8b)|(?P<bzip2>BZh[1-9](?:1AY&SY|\x17rE8P\x90))|(?P<xz>\xfd7zXZ)"
    rb"|(?P<ZIP>PK(?:\x03\x04|\x05\x06))|(?P<tar>.{257}ustar(?:\x0000|  \x00))",
    re.DOTALL,
)
# What macOS and Windows add to a folder or an archive.
_CLUTTER = re.compile(r"(?:^|[/\\])(?:__MACOSX[/\\]|(?:\._[^/\\]*|\.DS_Store|Thumbs\.db|desktop\.ini)\Z)")
_NOT_PADDING = re.compile(rb"[^\x00]|\Z")
# An archive may contain itself, so the layers are counted.
_MOST_LAYERS = 4
# The strongest preset, `xz -9`, needs 65 MiB to unpack. A header can ask for 4 GiB.
_XZ_MEMORY = 128 << 20
# Bytes between two looks at the size limit, so that an endless stream ends.
_CHUNK = 1 << 20
# A decompressor copies the input that follows its stream, so it gets only this much at a time.
_FEED = 1 << 13


def inner_name(name: str) -> str:
    """The name without the suffixes of compression, so `a.csv.gz` becomes `a.csv`."""
    return _SUFFIXES.sub("", name)


def read_stream(stream: IO[str] | IO[bytes] | io.BufferedIOBase, limits: Limits) -> bytes:
    """All of a stream, which is given up as soon as it passes the limit. Text becomes UTF-8."""
    content = io.BytesIO()
    while chunk := stream.read(_CHUNK):
        data = chunk.encode(errors="surrogateescape") if isinstance(chunk, str) else chunk
        limits.check_bytes(content.tell() + len(data))
        content.write(data)
    return content.getvalue()


def unpack(data: bytes, limits: Limits) -> tuple[bytes, list[str]]:
    """The innermost file, and notes on it. A workbook becomes CSV, and other data stays as it is."""
    for _ in range(_MOST_LAYERS + 1):
        if not (signature := _SIGNATURES.match(data)):
            return data, []
        kind = str(signature.lastgroup)
        with _faults_named(kind):
            if kind == "ZIP":
                from zipfile import ZipFile

                from multipacking.formats.workbook import is_workbook, workbook_text

                archive = ZipFile(io.BytesIO(data))
                if is_workbook(archive.namelist()):
                    text, notes = workbook_text(_parts(archive, limits), limits)
                    return text.encode(), notes
                files = [member for member in archive.infolist() if not member.filename.endswith(("/", "\\"))]
                data = _unzip(archive, files[_only([file.filename for file in files], kind)], limits)
            else:
                data = _untar(data, limits) if kind == "tar" else _decompress(data, kind, limits)
    raise InputError(f"this is packed more than {_MOST_LAYERS} times over; unpack it")


@contextmanager
def _faults_named(kind: str) -> Iterator[None]:
    """The libraries meet damage with errors of many types, from `EOFError` to `struct.error`."""
    try:
        yield
    except (InputError, ImportError, MemoryError):
        raise
    except Exception as error:
        if kind == "xz" and "Memory usage limit" in str(error):
            cause = f"unpacking this xz file is over the memory limit of {_XZ_MEMORY >> 20} MiB"
            raise InputError(f"{cause}; unpack it with xz") from error
        raise InputError(f"this {kind} file is damaged or cut off") from error


def _decompressor(kind: str) -> Callable[[], Any]:
    try:
        if kind == "gzip":
            import zlib

            return lambda: zlib.decompressobj(16 + zlib.MAX_WBITS)
        if kind == "bzip2":
            import bz2

            return bz2.BZ2Decompressor
        import lzma

        return lambda: lzma.LZMADecompressor(lzma.FORMAT_XZ, _XZ_MEMORY)
    except ImportError as error:
        raise InputError(f"this Python was built without {kind}; unpack the file") from error


def _decompress(data: bytes, kind: str, limits: Limits) -> bytes:
    """Every stream in turn. `bz2.open` and `lzma.open` would drop a damaged later stream in silence."""
    new, content, at = _decompressor(kind), io.BytesIO(), 0
    while at < len(data):
        stream = new()
        while not stream.eof:
            if not (piece := data[at : at + _FEED]):
                raise EOFError
            unpacked = stream.decompress(piece, limits.bytes - content.tell() + 1)
            limits.check_bytes(content.tell() + len(unpacked))
            content.write(unpacked)
            at += len(piece)
        at = next(_NOT_PADDING.finditer(data, at - len(stream.unused_data))).start()
    return content.getvalue()


def _only(names: Sequence[str], kind: str) -> int:
    """The position of an archive's one file."""
    found = [at for at, name in enumerate(names) if not _CLUTTER.search(name)]
    if not found:
        raise InputError(f"this {kind} archive holds no file")
    if len(found) > 1:
        shown = listing([repr(names[at][-80:]) for at in found])
        raise InputError(f"this {kind} archive holds {len(found):,} files ({shown}); unpack it, and open one")
    return found[0]


def _unzip(archive: ZipFile, member: ZipInfo, limits: Limits) -> bytes:
    from zipfile import ZIP_DEFLATED, ZIP_STORED

    if member.flag_bits & 1:
        raise InputError("this ZIP archive is encrypted; unpack it with its password")
    # `zipfile` puts no bound on the output of its other methods.
    if member.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
        raise InputError("this ZIP archive is compressed by another method than Deflate; unpack it")
    limits.check_bytes(member.file_size)
    with archive.open(member) as stream:
        return read_stream(stream, limits)


def _parts(archive: ZipFile, limits: Limits) -> dict[str, bytes]:
    """A workbook's XML files, which share one size limit. Its pictures stay packed."""
    members = [member for member in archive.infolist() if member.filename.lower().endswith((".xml", ".rels"))]
    limits.check_bytes(sum(member.file_size for member in members))
    return {member.filename: _unzip(archive, member, limits) for member in members}


def _untar(data: bytes, limits: Limits) -> bytes:
    import tarfile

    with tarfile.open(fileobj=io.BytesIO(data), mode="r:") as archive:
        files = [member for member in archive if member.isfile()]
        if data[archive.offset :].strip(b"\x00"):  # `tarfile` takes a damaged header for the end.
            raise EOFError
        stream = archive.extractfile(files[_only([file.name for file in files], "tar")])
        return read_stream(stream, limits) if stream else b""
