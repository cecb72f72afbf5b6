"""The routes that draw on several areas."""

from django.urls import URLPattern, path

from pitchline.api.batches import BatchGrading
from pitchline.api.jobs import Jobs, OneJob

pages: list[URLPattern] = []
api = [
    path("jobs/", Jobs.as_view(), name="api-jobs"),
    path("jobs/<int:job_id>/", OneJob.as_view(), name="api-job"),
    path(
        "problems/<int:problem_id>/versions/<int:number>/grade/",
        BatchGrading.as_view(),
        name="api-batch-grading",
    ),
]
