"""Django's sessions in the database. Every request reads one."""

from django.contrib.sessions.backends import db
from django.contrib.sessions.models import Session
from django.utils import timezone

from database.compiled import compiled

_live = compiled(lambda key, now: Session.objects.filter(session_key=key, expire_date__gt=now))


class SessionStore(db.SessionStore):
    def _get_session_from_db(self) -> Session | None:
        found = _live.first(self.session_key or "", timezone.now())
        if found is None:
            self._session_key = None
        return found
