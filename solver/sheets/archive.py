"""The XML parts of a workbook, unpacked within a limit."""

import io
import posixpath
from collections.abc import Iterator
from xml.etree.ElementTree import Element
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile

from defusedxml.ElementTree import iterparse  # type: ignore[import-untyped]

from solver.errors import SolverError
from solver.sheets.sheet import MOST_UNPACKED_BYTES, SAVE_AS

_LEAST_BYTES_A_TAG = 10
_OTHER_KINDS = {
    "content.xml": "an OpenDocument (.ods) file",
    "index/document.iwa": "an Apple Numbers file",
    "index.zip": "an Apple Numbers file",
    "xl/workbook.bin": "a binary (.xlsb) workbook",
}


class Archive:
    def __init__(self, data: bytes, name: str) -> None:
        self._zip, self._name = ZipFile(io.BytesIO(data)), name
        self._parts = {part.filename.lower(): part for part in self._zip.infolist()}
        self._allowance = MOST_UNPACKED_BYTES
        if sum(part.file_size for part in self._parts.values()) > self._allowance:
            raise self._too_large()
        for path, kind in _OTHER_KINDS.items():
            if path in self._parts:
                raise SolverError(f"{name} is {kind}. {SAVE_AS}")

    def links(self, path: str) -> dict[str, tuple[str, str]]:
        """The kind and path of each part that this one refers to, by the reference's id."""
        folder, file = posixpath.split(path)
        listing = posixpath.join(folder, "_rels", f"{file}.rels")
        if listing.lower() not in self._parts:
            return {}
        return {
            link.attrib["Id"]: (
                posixpath.basename(link.attrib["Type"]),
                posixpath.normpath(posixpath.join("/", folder, link.attrib["Target"]))[1:],
            )
            for link in self.elements(listing, "Relationship")
        }

    def elements(self, path: str, *tags: str) -> Iterator[Element]:
        """Each is emptied once the next is asked for. Names lose their namespaces, which vary."""
        for _, element in iterparse(io.BytesIO(self._unpacked(path)), forbid_dtd=True):
            element.tag = element.tag.rpartition("}")[2]
            if element.tag in tags:
                yield element
                element.clear()

    def _unpacked(self, path: str) -> bytes:
        part = self._parts[path.lower()]
        if part.compress_type not in (ZIP_STORED, ZIP_DEFLATED):  # Others unpack with no bound.
            raise BadZipFile
        with self._zip.open(part) as file:
            data = file.read(part.file_size)  # With no size, it would unpack past a false one.
        self._allowance -= max(len(data), data.count(b"<") * _LEAST_BYTES_A_TAG)
        if self._allowance < 0:
            raise self._too_large()
        return data

    def _too_large(self) -> SolverError:
        return SolverError(
            f"{self._name} unpacks to more than the limit of {MOST_UNPACKED_BYTES:,} bytes. "
            "Save the one sheet as CSV."
        )
