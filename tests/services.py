"""The PostgreSQL and Redis that tests share: this machine's if they let us in, or else our own.

`python -m tests.services COMMAND…` runs a command with `DATABASE_URL` set to such a PostgreSQL.
"""

import getpass
import os
import subprocess
import sys
from contextlib import contextmanager, suppress
from uuid import uuid4

import psycopg
import redis

from tests.servers import PostgreSQL, Redis

LOCAL_POSTGRESQL = f"postgres://{getpass.getuser()}@127.0.0.1:5432/postgres"
LOCAL_REDIS = "redis://127.0.0.1:6379/0"


def unique_name():
    return f"pitchline_{uuid4().hex[:12]}"


def may_make_databases(url):
    asked = "SELECT rolcreatedb OR rolsuper FROM pg_roles WHERE rolname = current_user"
    with suppress(psycopg.OperationalError), psycopg.connect(url, connect_timeout=5) as server:
        return server.execute(asked).fetchone()[0]


def takes_keys(url):
    with suppress(redis.RedisError), redis.from_url(url, socket_timeout=5) as server:
        return server.set(unique_name(), "", px=1)


@contextmanager
def _server(local_url, is_usable, private):
    if is_usable(local_url):
        yield local_url
    else:
        with private() as started:
            yield started.url


@contextmanager
def new_database():
    """Its URL. It is dropped at the end, with any test databases that were named after it."""
    name = unique_name()
    with (
        _server(LOCAL_POSTGRESQL, may_make_databases, PostgreSQL) as url,
        psycopg.connect(url, autocommit=True) as server,
    ):
        server.execute(f"CREATE DATABASE {name}")
        try:
            yield f"{url.rpartition('/')[0]}/{name}"
        finally:
            ours = "SELECT datname FROM pg_database WHERE datname ~ %s"
            for (made,) in server.execute(ours, [f"^(test_)?{name}"]).fetchall():
                server.execute(f"DROP DATABASE {made} WITH (FORCE)")


@contextmanager
def new_redis_prefix():
    """A server's URL, and a prefix for keys, which are removed at the end."""
    prefix = f"{unique_name()}:"
    with _server(LOCAL_REDIS, takes_keys, Redis) as url, redis.from_url(url) as server:
        try:
            yield url, prefix
        finally:
            for key in server.scan_iter(f"{prefix}*"):
                server.delete(key)


if __name__ == "__main__":
    with new_database() as database:
        sys.exit(subprocess.call(sys.argv[1:], env=os.environ | {"DATABASE_URL": database}))
