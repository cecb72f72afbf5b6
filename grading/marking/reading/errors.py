class Unreadable(Exception):
    """The text is not an answer to this step. The message tells the student why."""
