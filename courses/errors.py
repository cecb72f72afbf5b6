class Refused(Exception):
    """The request is sound, but a rule forbids it now. The message is a sentence for the user."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code
        self.details: dict[str, list[str]] = {}
        """What is wrong with each part of the request, where there are many."""
