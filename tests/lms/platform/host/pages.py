"""The library's own URLs, the two pages that show its block, and the tests' controls."""

import json

from django.http import HttpResponse, JsonResponse, QueryDict
from django.urls import include, path
from django.utils.html import format_html
from host import edx
from lti_consumer import api
from lti_consumer.models import CourseAllowPIISharingInLTIFlag, LtiAgsScore
from opaque_keys.edx.keys import CourseKey, UsageKey


def unit(request, key):
    """What a learner opens: the tool, in a frame."""
    block = edx.load_block(UsageKey.from_string(key), request.user)
    start = api.get_lti_1p3_content_url(block.get_lti_1p3_launch_data())
    return HttpResponse(format_html('<iframe src="{}" width="1200" height="800"></iframe>', start))


def studio(request, key):
    """What an author opens: the details to register, and the link that starts deep linking."""
    block = edx.load_block(UsageKey.from_string(key), request.user)
    return HttpResponse(block.author_view({}).content)


def small_pages(respond):
    """Middleware. The library pages a roster only if it is given a limit, so this gives one."""

    def middleware(request):
        if request.path.endswith("/memberships") and not request.GET:
            request.GET = QueryDict("limit=3")
        return respond(request)

    return middleware


def set_course(request, key):
    course, sent = CourseKey.from_string(key), json.loads(request.body)
    edx.enrol(course, sent["people"])
    CourseAllowPIISharingInLTIFlag.objects.create(course_id=course, enabled=sent["shares_names"])
    return JsonResponse({})


def set_block(request, key):
    block = edx.load_block(UsageKey.from_string(key))
    for name, value in json.loads(request.body).items():
        block.fields[name].write_to(block, value)
    block.save()
    api.config_id_for_block(block)
    return JsonResponse({})


def scores(_request, key):
    """The library's rows, and the grades that it passed on to the course's gradebook."""
    location = UsageKey.from_string(key)
    rows = LtiAgsScore.objects.filter(line_item__lti_configuration__location=location)
    by_username = {edx.person_with(row["user_id"]).username: row for row in rows.values()}
    return JsonResponse({"rows": by_username, "grades": edx.GRADES[location]})


urlpatterns = [
    path("api/", include("lti_consumer.plugin.urls")),
    path("units/<key>", unit),
    path("studio/<key>", studio),
    path("control/courses/<key>", set_course),
    path("control/blocks/<key>", set_block),
    path("control/scores/<key>", scores),
]
