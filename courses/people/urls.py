from django.urls import path

from courses.people.api.arriving import Joins, PasswordResets, Passwords, Registrations
from courses.people.api.members import Members, Moves, OneMember
from courses.people.api.offers import Invitations, JoinCodes, OneInvitation, OneJoinCode
from courses.people.api.sections import OneSection, Sections
from courses.people.api.ways_in import Mailings, MemberLinks, WaysIn
from courses.people.views import arriving, members, offers, sections, ways_in

_COURSE = "courses/<int:course_id>"
_PERSON = f"{_COURSE}/people/<int:membership_id>"
_SECTION = f"{_COURSE}/sections/<int:section_id>"
_JOIN_CODE = f"{_COURSE}/join-codes/<int:join_code_id>"
_INVITATION = f"{_COURSE}/invitations/<int:invitation_id>"

pages = [
    path("join/", arriving.enter_code, name="enter-code"),
    path("join/<str:code>/", arriving.join, name="join"),
    path("way-in/<str:code>/", arriving.way_in, name="way-in"),
    path("password/forgotten/", arriving.forgotten_password, name="forgotten-password"),
    path(f"{_COURSE}/people/", members.course_people, name="people"),
    path(f"{_COURSE}/people/move/", members.move_people, name="move-people"),
    path(f"{_PERSON}/", members.one_person, name="person"),
    path(f"{_PERSON}/remove/", members.remove_person, name="remove-person"),
    path(f"{_PERSON}/link/", ways_in.person_link, name="person-link"),
    path(f"{_COURSE}/sections/", sections.course_sections, name="sections"),
    path(f"{_SECTION}/", sections.one_section, name="section"),
    path(f"{_SECTION}/remove/", sections.remove_section, name="remove-section"),
    path(f"{_COURSE}/join-codes/", offers.course_join_codes, name="join-codes"),
    path(f"{_JOIN_CODE}/", offers.change_join_code, name="change-join-code"),
    path(f"{_COURSE}/invitations/", offers.course_invitations, name="invitations"),
    path(f"{_INVITATION}/cancel/", offers.cancel_invitation, name="cancel-invitation"),
    path(f"{_COURSE}/ways-in/", ways_in.waiting_people, name="ways-in"),
    path(f"{_COURSE}/ways-in/sheet/", ways_in.sheet_of_codes, name="ways-in-sheet"),
    path(f"{_COURSE}/ways-in/mail/", ways_in.mail_links, name="mail-ways-in"),
    path(f"{_COURSE}/ways-in/cancel/", ways_in.cancel_links, name="cancel-ways-in"),
]
api = [
    path("joins/", Joins.as_view(), name="api-joins"),
    path("registrations/", Registrations.as_view(), name="api-registrations"),
    path("passwords/", Passwords.as_view(), name="api-passwords"),
    path("password-resets/", PasswordResets.as_view(), name="api-password-resets"),
    path(f"{_COURSE}/people/", Members.as_view(), name="api-people"),
    path(f"{_COURSE}/people/moves/", Moves.as_view(), name="api-moves"),
    path(f"{_PERSON}/", OneMember.as_view(), name="api-person"),
    path(f"{_PERSON}/links/", MemberLinks.as_view(), name="api-person-links"),
    path(f"{_COURSE}/sections/", Sections.as_view(), name="api-sections"),
    path(f"{_SECTION}/", OneSection.as_view(), name="api-section"),
    path(f"{_COURSE}/join-codes/", JoinCodes.as_view(), name="api-join-codes"),
    path(f"{_JOIN_CODE}/", OneJoinCode.as_view(), name="api-join-code"),
    path(f"{_COURSE}/invitations/", Invitations.as_view(), name="api-invitations"),
    path(f"{_INVITATION}/", OneInvitation.as_view(), name="api-invitation"),
    path(f"{_COURSE}/ways-in/", WaysIn.as_view(), name="api-ways-in"),
    path(f"{_COURSE}/mailings/", Mailings.as_view(), name="api-mailings"),
]
