from django.urls import path

from grading.api import preview as previews
from grading.api import views as rest
from grading.api.book import AttemptTables
from grading.api.exposure import Exposures
from grading.api.problem_sets import ProblemSets
from grading.api.submissions import Submissions
from grading.views import attempt, book, course, preview

_PREVIEW = "assignments/<int:assignment_id>/preview/"
_SAMPLE = f"{_PREVIEW}<int:seed>/<int:number>/"

pages = [
    path("courses/<int:course_id>/", course.course_page, name="course"),
    path("courses/<int:course_id>/practice/", course.practice_page, name="practice"),
    path("assignments/<int:assignment_id>/", course.assignment_page, name="assignment"),
    path("assignments/<int:assignment_id>/publish/", course.publish_assignment, name="publish"),
    path("attempts/<int:attempt_id>/", attempt.attempt_page, name="attempt"),
    path("attempts/<int:attempt_id>/solution/", attempt.open_solution, name="open-solution"),
    path("attempts/<int:attempt_id>/retry/", attempt.retry, name="retry"),
    path("attempts/<int:attempt_id>/preview/", preview.preview_attempt, name="preview-attempt"),
    path(_PREVIEW, preview.preview_assignment, name="preview-assignment"),
    path(_SAMPLE, preview.preview_sample, name="preview-sample"),
    path("attempts/<int:attempt_id>/marks/<str:step>/", attempt.mark_written, name="mark"),
    path("attempts/<int:attempt_id>/data-book/", book.attempt_book, name="attempt-book"),
]
api = [
    path(route, view.as_view(), name=f"api-{name}")
    for route, view, name in (
        ("courses/<int:course_id>/practice/", rest.Practice, "practice"),
        ("assignments/<int:assignment_id>/problem-set/", rest.ProblemSet, "problem-set"),
        ("assignments/<int:assignment_id>/problem-sets/", ProblemSets, "problem-sets"),
        ("assignments/<int:assignment_id>/drawing/", rest.Drawing, "drawing"),
        ("assignments/<int:assignment_id>/publish/", rest.Publish, "publish"),
        ("exams/<int:assignment_id>/exposure/", Exposures, "exam-exposure"),
        (_PREVIEW, previews.PreviewedSet, "preview-assignment"),
        (_SAMPLE, previews.SampleProblem, "preview-sample"),
        ("attempts/<int:attempt_id>/preview/", previews.PreviewedAttempt, "preview-attempt"),
        ("attempts/<int:attempt_id>/retry/", rest.Retry, "retry"),
        ("attempts/<int:attempt_id>/", rest.OneAttempt, "attempt"),
        ("attempts/<int:attempt_id>/drafts/<str:step>/", rest.Draft, "draft"),
        ("attempts/<int:attempt_id>/submissions/", Submissions, "submissions"),
        ("attempts/<int:attempt_id>/solution/", rest.Solution, "solution"),
        ("attempts/<int:attempt_id>/marks/<str:step>/", rest.WrittenMark, "mark"),
        ("attempts/<int:attempt_id>/tables/", AttemptTables, "attempt-tables"),
    )
]
