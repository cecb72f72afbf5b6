from typing import Any

from django.core.exceptions import PermissionDenied
from django.core.paginator import Page, Paginator
from django.db.models import QuerySet
from django.http import HttpRequest
from django.views.decorators.http import require_http_methods

from accounts.models import User

_ROWS_A_PAGE = 50

form_page = require_http_methods(["GET", "HEAD", "POST"])


def signed_in(request: HttpRequest) -> User:
    if not request.user.is_authenticated:
        raise PermissionDenied("Sign in first.")
    return request.user


def page_of(request: HttpRequest, rows: QuerySet[Any]) -> Page[Any]:
    return Paginator(rows, _ROWS_A_PAGE).get_page(request.GET.get("page"))
