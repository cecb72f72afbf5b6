"""Settings come from the environment. With none set, all state lives in the data folder."""

import os
from importlib.util import find_spec
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import django_stubs_ext
import environ
from csp.constants import NONE, SELF
from django.http.request import split_domain_port

from pitchline.site.addresses import database_settings, mail_settings, site_url
from pitchline.site.folder import BROKER_FILE, DEMO_MARKER, data_dir
from pitchline.site.signing_key import signing_key

django_stubs_ext.monkeypatch()
env = environ.Env()

DATA_DIR = data_dir()
_is_embedded = not (os.environ.get("DATABASE_URL") and os.environ.get("CELERY_BROKER_URL"))
if _is_embedded:
    DATA_DIR.mkdir(mode=0o700, parents=True, exist_ok=True)
IS_DEMO = _is_embedded and (DATA_DIR / DEMO_MARKER).exists()

DEBUG = False
SECRET_KEY = signing_key(os.environ.get("PITCHLINE_SECRET_KEY", ""), DATA_DIR)
ALLOWED_HOSTS = [
    *env.list("PITCHLINE_ALLOWED_HOSTS", default=[]),
    "localhost",
    "127.0.0.1",
    "[::1]",
]
SITE_URL = site_url(env.str("PITCHLINE_SITE_URL", default=""))
if SITE_URL:
    ALLOWED_HOSTS.append(split_domain_port(urlsplit(SITE_URL).netloc)[0])
    CSRF_TRUSTED_ORIGINS = [SITE_URL]
if SITE_URL.startswith("https:"):
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_SSL_HOST = urlsplit(SITE_URL).netloc
    SECURE_HSTS_SECONDS = 365 * 24 * 60 * 60
    SECURE_HSTS_INCLUDE_SUBDOMAINS = True
    # Browsers preload HSTS only for a whole domain, which is the university's to decide.
    SILENCED_SYSTEM_CHECKS = ["security.W021"]

_mail_url = env.str("PITCHLINE_MAIL_URL", default="")
SENDS_MAIL = bool(_mail_url)
if SENDS_MAIL:
    vars().update(mail_settings(_mail_url, env.str("PITCHLINE_MAIL_FROM", default=""), SITE_URL))

INSTALLED_APPS = [
    "pitchline",
    "authoring",
    "lms",
    "exams",
    "grading",
    "courses",
    "problems",
    "accounts",
    "jobs",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django.forms",
    "rest_framework",
    "drf_spectacular",
    "drf_spectacular_sidecar",
]
MIDDLEWARE = [
    "pitchline.health.health_checks",
    "pitchline.middleware.only_the_proxy_vouches",
    "django.middleware.security.SecurityMiddleware",
    "csp.middleware.CSPMiddleware",
    "pitchline.middleware.walled_off",
    "pitchline.static_files.StaticFiles",
    "pitchline.middleware.never_stored",
    "pitchline.api.middleware.one_shape_of_error",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.auth.middleware.LoginRequiredMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "pitchline.unstorable.RefuseUnstorable",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "accounts.middleware.TooOftenMiddleware",
    "pitchline.faults.RetryDeadlocks",
]
ROOT_URLCONF = "pitchline.urls"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
            "builtins": ["pitchline.template_tags"],
        },
    }
]
FORM_RENDERER = "django.forms.renderers.TemplatesSetting"

_database: dict[str, Any] = (
    database_settings(os.environ["DATABASE_URL"])
    if env.str("DATABASE_URL", default="")
    else {"ENGINE": "django.db.backends.sqlite3", "NAME": DATA_DIR / "pitchline.sqlite3"}
)
if _database["ENGINE"] == "django.db.backends.sqlite3":
    _database["OPTIONS"] = {
        # A transaction that reads and then writes would otherwise fail at once, not wait.
        "transaction_mode": "IMMEDIATE",
        "timeout": 20,
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL; PRAGMA secure_delete=ON",
    }
if _database["ENGINE"] == "django.db.backends.postgresql":
    # A host that vanishes closes no connection, and the system would wait many minutes for it.
    _patience = {"connect_timeout": 5, "keepalives_idle": 10, "keepalives_interval": 5}
    _usual = _patience | {"tcp_user_timeout": 20_000, "prepare_threshold": 2}
    _database["OPTIONS"] = _usual | _database.get("OPTIONS", {})
DATABASES = {"default": {"CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True, **_database}}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

CELERY_BROKER_URL = (
    env.str("CELERY_BROKER_URL", default="") or f"sqla+sqlite:///{DATA_DIR / BROKER_FILE}"
)
CELERY_TASK_IGNORE_RESULT = True
CELERY_WORKER_ENABLE_REMOTE_CONTROL = False
CELERY_WORKER_HIJACK_ROOT_LOGGER = False
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
if CELERY_BROKER_URL.startswith("redis"):
    # A request must not wait for a broker that is down: the sweeper sends its job later.
    CELERY_BROKER_TRANSPORT_OPTIONS = {
        "socket_connect_timeout": 2,
        "socket_timeout": 2,
        "max_retries": 0,
    }

AUTH_USER_MODEL = "accounts.User"
AUTHENTICATION_BACKENDS = ["accounts.backends.UsernameOrEmailBackend"]
PASSWORD_HASHERS = ["accounts.hashers.HallArgon2Hasher"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("MinimumLength", "CommonPassword")
]
LOGIN_URL = "sign-in"
LOGIN_REDIRECT_URL = "home"
LOGOUT_REDIRECT_URL = "sign-in"
SESSION_ENGINE = "accounts.sessions"
# Cookies ignore the port, so a demo beside a real site would sign its users out.
SESSION_COOKIE_NAME = "pitchline_demo_session" if IS_DEMO else "pitchline_session"
CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": [NONE],
        "script-src": [SELF],
        "style-src": [SELF],
        "font-src": [SELF],
        "connect-src": [SELF],
        "img-src": [SELF, "data:"],  # The API's page has its icons in its styles.
        "object-src": [NONE],
        "base-uri": [NONE],
        "form-action": [SELF],
        "frame-ancestors": [NONE],
    }
}
DATA_UPLOAD_MAX_MEMORY_SIZE = 1_000_000
DATA_UPLOAD_MAX_NUMBER_FIELDS = 1_010  # An import's report may have a tick for each of 1,000.

LANGUAGE_CODE = "en-gb"
USE_I18N = False
TIME_ZONE = "UTC"

STATIC_URL = "/static/"
_ziamath = find_spec("ziamath")
STATICFILES_DIRS = (
    [("fonts", Path(_ziamath.origin).parent / "fonts")] if _ziamath and _ziamath.origin else []
)
STORAGES = {"staticfiles": {"BACKEND": "pitchline.static_files.EditionStorage"}}
WHITENOISE_USE_FINDERS = True
WHITENOISE_MAX_AGE = 0  # For an address that names no edition.

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "accounts.tokens.BearerAuthentication",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_PARSER_CLASSES": ["pitchline.api.parser.BoundedJSONParser"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_METADATA_CLASS": None,  # OPTIONS would describe a route to those it is closed to.
    "DEFAULT_PAGINATION_CLASS": "pitchline.api.pagination.StablePages",
    "PAGE_SIZE": 100,
    "UNICODE_JSON": False,  # An error may quote half a surrogate pair, which UTF-8 cannot hold.
    "DEFAULT_SCHEMA_CLASS": "pitchline.api.schema.Schema",
    "EXCEPTION_HANDLER": "pitchline.api.errors.error_reply",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Pitchline API",
    "VERSION": "1",
    "DESCRIPTION": "Get a token from `POST /api/v1/tokens/`, or sign in on the site first.",
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "COMPONENT_SPLIT_REQUEST": True,
    "ENUM_NAME_OVERRIDES": {
        "AssignmentKindEnum": "courses.models.Kind",
        "JobStatusEnum": "jobs.models.Job.Status",
        "PlatformRosterStatusEnum": "lms.models.RosterSync.Status",
        "PlatformScoreStatusEnum": "lms.models.Delivery.Status",
        "SeatStatusEnum": "exams.running.hall.Status",
    },
    "SERVE_INCLUDE_SCHEMA": False,
    "SWAGGER_UI_SETTINGS": {
        "deepLinking": False,  # It would put a link inside each button.
        "docExpansion": "none",  # Of so long a list, it would draw only what is in view.
    },
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "SIDECAR",
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"()": "pitchline.logs.WithoutSecrets"}},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {"django": {"level": "ERROR"}},
}
