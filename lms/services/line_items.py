"""Finds an assignment's line item on the platform, or makes it."""

from typing import Any
from urllib.parse import urlencode

from django.db import transaction

from lms.models import Column, CourseLink, resource_id_of
from lms.services.calling import Calls, beside, call, extended, json_in, next_page
from lms.services.comparing import queue_again
from lms.services.faults import Barred, Refusal

_SCOPES = "https://purl.imsglobal.org/spec/lti-ags/scope/"
SCORE, MANAGE, READ = (_SCOPES + name for name in ("score", "lineitem", "lineitem.readonly"))
GONE = (404, 410)
_ONE = "application/vnd.ims.lis.v2.lineitem+json"
_MANY = "application/vnd.ims.lis.v2.lineitemcontainer+json"


def line_item_of(column: Column) -> Calls[str]:
    if SCORE not in column.link.scopes:
        raise Barred("The platform does not let Pitchline send scores to this course.")
    url = known_url(column) or (yield from _found(column)) or (yield from _made(column))
    use(column, url)
    return url


def known_url(column: Column) -> str:
    """A link's own line item comes before one that we made, and the one in use before another."""
    urls = _launched_urls(column)
    if column.url in urls:
        return column.url
    return urls[0] if urls else "" if column.url in _of_others(column) else column.url


def use(column: Column, url: str) -> None:
    if url == column.url:
        return
    with transaction.atomic():
        queue_again(column.deliveries.all())  # The new one has none of them.
        column.url, column.may_create = url, False
        column.save(update_fields=["url", "may_create"])


def forget_if_gone(column: Column) -> Calls[bool]:
    """A 404 may be for the student, or for all of a course that is closed, so ask further."""
    link = column.link
    if scope := _reading_scope(link):
        try:
            yield from call(link.platform, scope, column.url, _ONE)
        except Refusal as refusal:
            if refusal.status not in GONE:
                return False
        else:
            return False
        if link.line_items_url:  # A refusal of this is one of the whole column.
            yield from call(link.platform, scope, link.line_items_url, _MANY)
    elif column.url in _launched_urls(column)[-1:]:
        return False  # There is no telling, and no newer one to try.
    column.gone_urls, column.url = [*column.gone_urls, column.url], ""
    column.save(update_fields=["gone_urls", "url"])
    return True


def _launched_urls(column: Column) -> list[str]:
    links = column.link.assignment_links.filter(assignment=column.assignment_id).order_by("pk")
    given = links.exclude(line_item_url__in=["", *column.gone_urls])
    return list(given.values_list("line_item_url", flat=True))


def _of_others(column: Column) -> list[str]:
    """A link that is edited to open another assignment takes its line item with it."""
    others = column.link.assignment_links.exclude(assignment=column.assignment_id)
    return list(others.exclude(line_item_url="").values_list("line_item_url", flat=True))


def _reading_scope(link: CourseLink) -> str | None:
    return next((scope for scope in (MANAGE, READ) if scope in link.scopes), None)


def _found(column: Column) -> Calls[str]:
    """A platform may ignore a filter, so each item is checked here too."""
    link, scope = column.link, _reading_scope(column.link)
    if not (link.line_items_url and scope):
        return ""
    filters = [("resource_id", "resourceId", resource_id_of(column.assignment))]
    filters += [("resource_link_id", "resourceLinkId", one) for one in _resource_links(column)]
    for parameter, field, value in filters:
        url: str | None = extended(link.line_items_url, query=urlencode({parameter: value}))
        read: list[str] = []
        while url:
            reply = yield from call(link.platform, scope, url, _MANY)
            for item in json_in(reply, list):
                is_ours = isinstance(item, dict) and item.get(field) == value
                if is_ours and item.get("id") not in [*column.gone_urls, *_of_others(column)]:
                    return _address_of(item, link)
            read.append(url)
            url = next_page(reply, read)
    return ""


def _made(column: Column) -> Calls[str]:
    """Only after a search, which finds one whose making we never heard of."""
    link, assignment = column.link, column.assignment
    if not (link.line_items_url and MANAGE in link.scopes):
        raise Barred(
            "The platform has no column for this assignment, and does not let Pitchline make one. "
            "Add the assignment there as a graded activity, and open it once."
        )
    # A link whose column has gone has probably gone with it.
    resource_links = [] if column.gone_urls else _resource_links(column)
    if not (column.may_create or resource_links):
        raise Barred(
            "Its column on the platform is gone. Send again to make a new one."
            if column.gone_urls
            else "The platform has no column for it yet. Save its link there, or send again to "
            "make one."
        )
    item = {
        "label": assignment.title,
        "scoreMaximum": assignment.out_of,
        "resourceId": resource_id_of(assignment),
    }
    if resource_links:
        item["resourceLinkId"] = resource_links[-1]
    reply = yield from call(link.platform, MANAGE, link.line_items_url, _ONE, item)
    return _address_of(json_in(reply, dict), link)


def _resource_links(column: Column) -> list[str]:
    links = column.link.assignment_links.filter(assignment=column.assignment_id, line_item_url="")
    named = links.exclude(resource_link_id="").order_by("pk")
    return list(named.values_list("resource_link_id", flat=True))


def _address_of(item: dict[str, Any], link: CourseLink) -> str:
    return beside(link.line_items_url, str(item.get("id")))
