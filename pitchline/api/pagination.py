from typing import Any

from django.db.models import QuerySet
from django.db.models.query import ModelIterable
from rest_framework.pagination import PageNumberPagination
from rest_framework.request import Request


class StablePages(PageNumberPagination):
    """Rows that tie go by id. A database may otherwise put one on two pages, or on none."""

    def paginate_queryset(self, queryset: Any, request: Request, view: Any = None) -> Any:
        if isinstance(queryset, QuerySet) and queryset._iterable_class is ModelIterable:
            order = queryset.query.order_by or queryset.model._meta.ordering
            queryset = queryset.order_by(*order, "pk")
        return super().paginate_queryset(queryset, request, view)
