from django.urls import path

from grading.regrades import api as routes
from grading.regrades import views

_PROBLEM = "assignments/<int:assignment_id>/problems/<int:position>/regrade/"
_REGRADE = "regrades/<int:regrade_id>/"
_SHARED = (
    ("assignments/<int:assignment_id>/regrades/", "regrades", views.regrades_page, routes.Regrades),
    (_PROBLEM, "regrade-problem", views.choose, routes.ProblemKey),
    (f"{_PROBLEM}preview/", "preview-regrade", views.preview_page, routes.Preview),
    (_REGRADE, "regrade", views.regrade_page, routes.OneRegrade),
)

pages = [path(route, page, name=name) for route, name, page, _ in _SHARED]
api = [
    *(path(route, view.as_view(), name=f"api-{name}") for route, name, _, view in _SHARED),
    path(f"{_REGRADE}results/", routes.Results.as_view(), name="api-regrade-results"),
]
