from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from accounts.requests import signed_in
from courses.book.views import book_page
from grading.access import attempt_to_read


@require_safe
def attempt_book(request: HttpRequest, attempt_id: int) -> HttpResponse:
    member, attempt = attempt_to_read(signed_in(request), attempt_id)
    return book_page(request, member, attempt.variant.notation, attempt.version.definition)
