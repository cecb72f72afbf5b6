"""The site's routes, after the bare view that autosave is compared with."""

from django.http import HttpResponse
from django.urls import path
from django.utils import timezone

from accounts.models import User
from pitchline import urls


def bare(request):
    User.objects.filter(pk=request.user.pk).update(last_login=timezone.now())
    return HttpResponse("{}", "application/json")


urlpatterns = [path("bare/", bare), *urls.urlpatterns]
