from exams.models.papers import Entry, Paper

__all__ = ["Entry", "Paper"]
