from django.contrib.auth.decorators import login_not_required
from django.urls import include, path, re_path
from django.views.decorators.csrf import csrf_exempt
from drf_spectacular.views import SpectacularAPIView, SpectacularSwaggerSplitView

from accounts import urls as accounts
from courses import urls as courses
from grading import urls as grading
from pitchline.api.errors import no_such_route

urlpatterns = [
    *accounts.pages,
    *courses.pages,
    *grading.pages,
    path("api/v1/", include([*accounts.api, *courses.api, *grading.api])),
    path("api/schema/", SpectacularAPIView.as_view(), name="api-schema"),
    path(
        "api/docs/",
        SpectacularSwaggerSplitView.as_view(url_name="api-schema", template_name="api_docs.html"),
        name="api-docs",
    ),
    re_path(r"^api/v1/", login_not_required(csrf_exempt(no_such_route))),
]
