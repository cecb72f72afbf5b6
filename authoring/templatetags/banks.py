from django import template

from authoring.access import is_author
from authoring.banks.browsing import bank_label
from authoring.banks.diffs import abridged

register = template.Library()
register.filter("is_author", is_author)
register.filter("bank_label", bank_label)
register.filter("abridged", abridged)
