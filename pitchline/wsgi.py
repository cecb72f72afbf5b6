import os

from django.core.wsgi import get_wsgi_application

from pitchline.static_files import remembering

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "pitchline.settings")
application = remembering(get_wsgi_application())
