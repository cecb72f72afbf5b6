"""An exported bank holds `CHAPTER/NAME.yaml` for each draft, and the rest in a hidden folder.

So `pitchline verify` on the unpacked folder meets each problem once.
"""

from datetime import UTC, datetime
from hashlib import sha256
from typing import Annotated, Literal

from pydantic import AwareDatetime, BaseModel, Field

from solver.fields import Identifier

MANIFEST = ".pitchline/bank.json"

Title = Annotated[str, Field(max_length=200, pattern=r"^[^\x00]*$")]
_FIRST, _LAST = datetime(2000, 1, 1, tzinfo=UTC), datetime(3000, 1, 1, tzinfo=UTC)


class Version(BaseModel):
    published_by: Title = ""
    published_at: Annotated[AwareDatetime, Field(ge=_FIRST, le=_LAST)]
    note: Annotated[str, Field(max_length=500, pattern=r"^[^\x00]*$")] = ""
    digest: str = ""
    source: str = ""
    """Not in the manifest: it has a file of its own."""


class Record(BaseModel):
    id: Identifier
    family: Annotated[str, Field(pattern=r"^[a-z0-9/_-]{1,200}$")]
    title: Title
    kind: Literal["calculation", "concept", "written"] = "calculation"
    difficulty: Literal["", "easy", "medium", "hard"] = ""
    tags: Annotated[list[Title], Field(max_length=20)] = []
    digest: str = ""
    """Of its file as it went out, to tell whether that has been edited since."""
    current: int | None = None
    """The number of the version on offer, from 1."""
    versions: list[Version] = []

    @property
    def standing(self) -> int:
        """The number of the version that is on offer, or would be if restored. 0 for none."""
        return min(max(self.current or len(self.versions), 0), len(self.versions))


class Manifest(BaseModel):
    format: Literal[1]
    title: Title
    problems: list[Record]


def draft_path(key: str) -> str:
    return f"{key}.yaml"


def version_path(key: str, number: int) -> str:
    return f".pitchline/history/{key}/{number}.yaml"


def digest_of(data: bytes) -> str:
    return sha256(data).hexdigest()


def is_edited(record: Record, source: str) -> bool:
    return record.digest != digest_of(source.encode())
