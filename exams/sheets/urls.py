from django.urls import path

from exams.sheets import views
from exams.sheets.api import Sheet, SheetJob, Sheets, SheetTemplate

_ALL = "exams/<int:assignment_id>/sheets/"
_ONE, _TEMPLATE = f"{_ALL}<int:sheet_id>/", f"{_ALL}template/<slug:file_type>/"

pages = [
    path(_ALL, views.upload_sheet, name="exam-sheet"),
    path(_TEMPLATE, views.download_template, name="exam-sheet-template"),
    path(_ONE, views.preview_sheet, name="exam-sheet-preview"),
]
api = [
    path(_ALL, Sheets.as_view(), name="api-exam-sheets"),
    path(_TEMPLATE, SheetTemplate.as_view(), name="api-exam-sheet-template"),
    path(_ONE, Sheet.as_view(), name="api-exam-sheet"),
    path(f"{_ONE}job/", SheetJob.as_view(), name="api-exam-sheet-job"),
]
