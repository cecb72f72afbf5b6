from django.urls import path

from lms.launching import views as launching
from lms.launching.arriving import arrive
from lms.platforms import api as routes
from lms.platforms import views

pages = [
    path("lti/login/", launching.login, name="lti-login"),
    path("lti/launch/", launching.launch, name="lti-launch"),
    path("lti/arrive/", arrive, name="lti-arrive"),
    path("lti/choose/", launching.choose, name="lti-choose"),
    path("lti/keys/", launching.key_set, name="lti-keys"),
    path("platforms/", views.all_platforms, name="platforms"),
    path("platforms/new/", views.new_platform, name="new-platform"),
    path("platforms/rotate-key/", views.rotate_key, name="rotate-key"),
    path("platforms/<int:platform_id>/", views.one_platform, name="platform"),
    path("platforms/<int:platform_id>/remove/", views.remove_platform, name="remove-platform"),
    path("accounts/<int:user_id>/untie/", views.untie_account, name="untie-account"),
    path("courses/<int:course_id>/unlink/", views.unlink_course, name="unlink-course"),
]
api = [
    path("platforms/", routes.Platforms.as_view(), name="api-platforms"),
    path("platforms/<int:platform_id>/", routes.OnePlatform.as_view(), name="api-platform"),
    path("lti/", routes.Tool.as_view(), name="api-tool"),
    path("lti/keys/", routes.ToolKeys.as_view(), name="api-tool-keys"),
    path("accounts/<int:user_id>/identities/", routes.Identities.as_view(), name="api-identities"),
    path(
        "courses/<int:course_id>/platform-link/",
        routes.LinkOfCourse.as_view(),
        name="api-platform-link",
    ),
]
