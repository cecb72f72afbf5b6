from exams.copying import urls as copying
from exams.entry import urls as entry
from exams.online import urls as online
from exams.printing import urls as printing
from exams.running import urls as running
from exams.sheets import urls as sheets

_AREAS = (online, running, printing, entry, sheets, copying)

pages = [page for area in _AREAS for page in area.pages]
api = [route for area in _AREAS for route in area.api]
