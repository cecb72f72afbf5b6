from django import template

from grading.exposure import exposures_of

register = template.Library()
register.simple_tag(exposures_of)
