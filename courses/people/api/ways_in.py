from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework import serializers
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api.base import SignInLinkSerializer, link_reply
from courses.models import Membership
from courses.people import mailing, members, ways_in
from courses.people.api.base import InstructorView
from courses.people.api.members import MemberSerializer
from jobs.models import Job


class SignInLinksSerializer(serializers.Serializer[Any]):
    links = SignInLinkSerializer(many=True)


class MailingSerializer(serializers.Serializer[Any]):
    id = serializers.IntegerField()
    kind = serializers.CharField(help_text="`mail.ways_in` or `mail.invitations`.")
    status = serializers.CharField(help_text="`queued`, `running`, `done` or `failed`.")
    done = serializers.IntegerField()
    total = serializers.IntegerField()
    error = serializers.CharField()


@extend_schema_view(get=extend_schema(summary="The people who have no password yet"))
class WaysIn(InstructorView, ListAPIView[Membership]):
    serializer_class = MemberSerializer

    def get_queryset(self) -> QuerySet[Membership]:
        return ways_in.waiting_in(self.course)

    @extend_schema(
        summary="Make sign-in links for them", request=None, responses={201: SignInLinksSerializer}
    )
    def post(self, request: Request, course_id: int) -> Response:
        """It leaves out any account that is not yours to give a way into."""
        made = {"links": ways_in.links_for_all(self.course, self.member.user).values()}
        return Response(SignInLinksSerializer(made, context={"request": request}).data, 201)

    @extend_schema(summary="Cancel the links that were handed out", responses={204: None})
    def delete(self, request: Request, course_id: int) -> Response:
        ways_in.handed_out(self.course).delete()
        return Response(status=204)


class MemberLinks(InstructorView):
    @extend_schema(
        summary="Make a sign-in link for one person",
        request=None,
        responses={201: SignInLinkSerializer},
    )
    def post(self, request: Request, course_id: int, membership_id: int) -> Response:
        person = members.person_in(self.course, membership_id)
        return link_reply(request, ways_in.link_for(person, self.member.user))


@extend_schema_view(get=extend_schema(summary="How the course's mail is going"))
class Mailings(InstructorView, ListAPIView[Job]):
    serializer_class = MailingSerializer

    def get_queryset(self) -> QuerySet[Job]:
        return mailing.mailings_of(self.course)

    @extend_schema(
        summary="Mail a sign-in link to all who have no password yet",
        request=None,
        responses={202: MailingSerializer},
    )
    def post(self, request: Request, course_id: int) -> Response:
        return Response(MailingSerializer(mailing.mail_ways_in(self.course)).data, 202)
