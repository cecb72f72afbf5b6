from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework.generics import ListAPIView

from accounts.requests import signed_in
from courses.book.api import TableSerializer
from courses.book.contents import tables_of_problem
from grading.access import attempt_to_read


@extend_schema(summary="The tables that a problem reads")
class AttemptTables(ListAPIView[Any]):
    serializer_class = TableSerializer

    def get_queryset(self) -> Any:
        _, attempt = attempt_to_read(signed_in(self.request), self.kwargs["attempt_id"])
        return tables_of_problem(attempt.version.definition)
