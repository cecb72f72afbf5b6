from django.urls import path

from exams.printing import views
from exams.printing.api import OnePrinting, PrintedPdf, PrintingJob, PrintingKey, Printings

_ALL = "exams/<int:assignment_id>/printings/"
_ONE = f"{_ALL}<int:printing_id>/"

pages = [
    path(_ALL, views.printing_page, name="exam-printing"),
    path(f"{_ONE}key/", views.remake_key, name="exam-remake-key"),
    path(f"{_ONE}<slug:holds>.pdf", views.printed_file, name="exam-printed-file"),
]
api = [
    path(_ALL, Printings.as_view(), name="api-exam-printings"),
    path(_ONE, OnePrinting.as_view(), name="api-exam-printing"),
    path(f"{_ONE}job/", PrintingJob.as_view(), name="api-exam-printing-job"),
    path(f"{_ONE}key/", PrintingKey.as_view(), name="api-exam-remake-key"),
    path(f"{_ONE}<slug:holds>.pdf", PrintedPdf.as_view(), name="api-exam-printed-file"),
]
