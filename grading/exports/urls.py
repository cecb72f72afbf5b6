from django.urls import path

from grading.exports import views
from grading.exports.api import ExportFile, ExportWarnings

pages = [path("courses/<int:course_id>/export/", views.export_page, name="export-gradebook")]
api = [
    path("courses/<int:course_id>/export/", ExportWarnings.as_view(), name="api-export"),
    path("courses/<int:course_id>/export/file/", ExportFile.as_view(), name="api-export-file"),
]
