"""A step's prompt can have line breaks, but no list, table or other block."""

import re

from problems.importing.records import Keys

ABOVE = "_above"
"""A step's key for prose that `with_blocks_moved` takes to the statement."""

_BLOCK = re.compile(r"^(?:[|>]|- |\d+\. |```|\*\*\*$)", re.MULTILINE)


def asking(prose: str, then: str = "", otherwise: str = "Answer") -> Keys:
    """A step's keys to show `prose`, and `then` a line. `otherwise` fills an empty prompt."""
    if _BLOCK.search(prose):
        return {"ask": then or otherwise, ABOVE: prose}
    lines = "\n\n".join(filter(None, (prose, then))).replace("\n\n", "\\\n")
    return {"ask": lines or otherwise}


def with_blocks_moved(document: Keys) -> Keys:
    asked = [step for step in document["steps"].values() if "ask" in step]
    paragraphs = [document["statement"]]
    for number, step in enumerate(asked, 1):
        if prose := step.pop(ABOVE, ""):
            paragraphs += [f"**For step {number}**", prose] if asked[1:] else [prose]
    return document | {"statement": "\n\n".join(paragraphs)}
