from dataclasses import asdict
from typing import Any

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework import serializers
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.administration import administrator
from accounts.api.base import RuleView, sent_as
from accounts.requests import signed_in
from courses.requests import instructor_of
from lms import keys
from lms.addresses import addresses_for
from lms.models import CourseLink, Platform
from lms.platforms import registering


class PlatformSerializer(serializers.ModelSerializer[Platform]):
    deployment_ids = serializers.ListField(
        child=serializers.CharField(max_length=registering.LONGEST_ID),
        max_length=registering.MOST_DEPLOYMENTS,
        required=False,
    )

    class Meta:
        model = Platform
        fields = ["id", *registering.FIELDS]
        validators: list[Any] = []  # Saving finds a second registration.


class ToolSerializer(serializers.Serializer[Any]):
    login_url = serializers.CharField()
    launch_url = serializers.CharField(help_text="The redirect URL too.")
    deep_linking_url = serializers.CharField()
    key_set_url = serializers.CharField()
    key_id = serializers.CharField(help_text="The `kid` of the key in use.")


def _tool(request: Request) -> Any:
    return ToolSerializer(asdict(addresses_for(request)) | {"key_id": keys.current_key().kid}).data


@extend_schema_view(
    get=extend_schema(summary="List learning platforms", description="For administrators.")
)
class Platforms(RuleView, ListAPIView[Platform]):
    serializer_class = PlatformSerializer

    def get_queryset(self) -> QuerySet[Platform]:
        return registering.platforms_for(signed_in(self.request))

    @extend_schema(summary="Register a learning platform", responses={201: PlatformSerializer})
    def post(self, request: Request) -> Response:
        """For administrators."""
        administrator(signed_in(request))
        registering.save_platform(platform := Platform(), **sent_as(PlatformSerializer, request))
        return Response(PlatformSerializer(platform).data, 201)


class OnePlatform(RuleView):
    serializer_class = PlatformSerializer

    @extend_schema(summary="A learning platform")
    def get(self, request: Request, platform_id: int) -> Response:
        """For administrators."""
        platform = registering.platform_for(signed_in(request), platform_id)
        return Response(PlatformSerializer(platform).data)

    @extend_schema(summary="Change a learning platform")
    def patch(self, request: Request, platform_id: int) -> Response:
        """For administrators."""
        platform = registering.platform_for(signed_in(request), platform_id)
        registering.save_platform(platform, **sent_as(PlatformSerializer, request, partial=True))
        return Response(PlatformSerializer(platform).data)

    @extend_schema(summary="Remove a learning platform")
    def delete(self, request: Request, platform_id: int) -> Response:
        """For administrators. No course may be linked to it."""
        registering.remove_platform(registering.platform_for(signed_in(request), platform_id))
        return Response(status=204)


class Tool(RuleView):
    @extend_schema(summary="The addresses to give a learning platform", responses=ToolSerializer)
    def get(self, request: Request) -> Response:
        """For administrators."""
        administrator(signed_in(request))
        return Response(_tool(request))


class ToolKeys(RuleView):
    @extend_schema(summary="Sign with a new key", request=None, responses={201: ToolSerializer})
    def post(self, request: Request) -> Response:
        """For administrators. The old key stays published for an hour."""
        administrator(signed_in(request))
        keys.rotate()
        return Response(_tool(request), 201)


class Identities(RuleView):
    @extend_schema(summary="Untie an account from learning platforms", responses={204: None})
    def delete(self, request: Request, user_id: int) -> Response:
        """For administrators."""
        registering.untie(signed_in(request), user_id)
        return Response(status=204)


class LinkOfCourse(RuleView):
    @extend_schema(summary="Unlink a course from its learning platform", responses={204: None})
    def delete(self, request: Request, course_id: int) -> Response:
        """For the course's instructors. Its people and their work stay."""
        instructor_of(request, course_id)
        get_object_or_404(CourseLink, course=course_id).delete()
        return Response(status=204)
