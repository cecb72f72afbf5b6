from exams.models.papers import Paper

__all__ = ["Paper"]
