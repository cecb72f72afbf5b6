from django.contrib.auth.decorators import login_not_required
from django.urls import include, path, re_path
from django.views.decorators.csrf import csrf_exempt
from drf_spectacular.views import SpectacularAPIView, SpectacularSwaggerSplitView

from accounts import urls as accounts
from authoring.banks import urls as banks
from authoring.editor import urls as editor
from courses import urls as courses
from courses.assignments import urls as assignments
from courses.people import urls as people
from courses.rosters import urls as rosters
from exams import urls as exams
from grading import urls as grading
from grading.exports import urls as exports
from grading.gradebook import urls as gradebook
from grading.insights import urls as insights
from grading.regrades import urls as regrades
from lms import urls as lms
from lms.services import urls as lms_services
from pitchline.api import urls as across
from pitchline.api.errors import no_such_route
from pitchline.personal import urls as personal

_AREAS = (
    exams,  # Routes are tried in order, and a hall's saves are most of all requests.
    across,
    accounts,
    courses,
    grading,
    banks,
    editor,
    people,
    rosters,
    assignments,
    gradebook,
    exports,
    insights,
    regrades,
    personal,
    lms,
    lms_services,
)

handler500 = "pitchline.faults.server_error"
urlpatterns = [
    path("api/v1/", include([route for area in _AREAS for route in area.api])),
    *(page for area in _AREAS for page in area.pages),
    path("api/schema/", SpectacularAPIView.as_view(), name="api-schema"),
    path(
        "api/docs/",
        SpectacularSwaggerSplitView.as_view(url_name="api-schema", template_name="api_docs.html"),
        name="api-docs",
    ),
    re_path(r"^api/v1/", login_not_required(csrf_exempt(no_such_route))),
]
