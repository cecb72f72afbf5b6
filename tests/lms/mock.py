"""A small learning platform on loopback, which says whatever a test tells it to."""

import json
import threading
import time
from contextlib import suppress
from functools import cache
from html import escape
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from types import SimpleNamespace
from urllib.parse import parse_qsl, urlsplit

import jwt
from cryptography.hazmat.primitives.asymmetric import rsa
from jwt.algorithms import RSAAlgorithm

from tests.lms.factories import CONTEXT, DEPLOYMENT

LTI = "https://purl.imsglobal.org/spec/lti/claim/"
DEEP = "https://purl.imsglobal.org/spec/lti-dl/claim/"
GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
ROSTER = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice"
ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership"
LEARNER, TEACHER = [f"{ROLE}#Learner"], [f"{ROLE}#Instructor"]
ASSISTANT = [*TEACHER, f"{ROLE}/Instructor#TeachingAssistant"]


@cache
def private_key(name):
    bits = 1024 if name == "weak" else 2048
    return rsa.generate_private_key(public_exponent=65537, key_size=bits)


def public_key(name):
    return RSAAlgorithm.to_jwk(private_key(name).public_key(), as_dict=True) | {"kid": name}


def form_to(url, fields, target="_self"):
    """A page that posts at once."""
    boxes = "".join(
        f'<input type="hidden" name="{name}" value="{escape(value)}">'
        for name, value in fields.items()
    )
    form = f'<form method="post" action="{url}" target="{target}">{boxes}</form>'
    return f"{form}<script>document.forms[0].submit()</script>"


class MockPlatform:
    """`routes` maps a path to a function of the request, which gives (status, headers, body)."""

    client_id = "client-1"

    def __init__(self, host="127.0.0.1"):
        self.kid, self.requests = "first", []
        self.routes = {"/keys": lambda request: (200, {}, {"keys": [public_key(self.kid)]})}
        self._server = ThreadingHTTPServer(("127.0.0.1", 0), _Handler)
        self._server.platform = self
        self.url = f"http://{host}:{self._server.server_port}"

    def __enter__(self):
        threading.Thread(target=self._server.serve_forever, args=[0.01], daemon=True).start()
        return self

    def __exit__(self, *_):
        self._server.shutdown()
        self._server.server_close()

    def asked_for(self, path):
        return [request for request in self.requests if request.path == path]

    def login(self, target):
        return {
            "iss": self.url,
            "client_id": self.client_id,
            "login_hint": "hint",
            "lti_message_hint": '{"id": 7}',
            "target_link_uri": target,
        }

    def claims(self, nonce, target, subject="ada", roles=LEARNER, assignment=None, changes=None):
        """A change to None takes the claim out."""
        claims = {
            "iss": self.url,
            "aud": self.client_id,
            "sub": subject,
            "iat": int(time.time()),
            "exp": int(time.time()) + 300,
            "nonce": nonce,
            "name": f"{subject.title()} Lovelace",
            "email": f"{subject}@example.edu",
            f"{LTI}message_type": "LtiResourceLinkRequest",
            f"{LTI}version": "1.3.0",
            f"{LTI}deployment_id": DEPLOYMENT,
            f"{LTI}target_link_uri": target,
            f"{LTI}roles": roles,
            f"{LTI}context": {"id": CONTEXT, "title": "ME 301"},
            f"{LTI}resource_link": {"id": "link-1"},
            f"{LTI}custom": assignment and {"pitchline_assignment": str(assignment)},
        } | (changes or {})
        return {name: value for name, value in claims.items() if value is not None}

    def deep_linking(self, **settings):
        """The changes that make a launch a request for content."""
        settings = {
            "deep_link_return_url": f"{self.url}/return",
            "accept_types": ["ltiResourceLink"],
            "accept_presentation_document_targets": ["iframe", "window"],
        } | settings
        return {
            f"{LTI}message_type": "LtiDeepLinkingRequest",
            f"{LTI}resource_link": None,
            f"{DEEP}deep_linking_settings": settings,
        }

    def sign(self, claims):
        return jwt.encode(claims, private_key(self.kid), "RS256", headers={"kid": self.kid})


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        url, platform = urlsplit(self.path), self.server.platform
        sent = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        request = SimpleNamespace(
            method=self.command,
            path=url.path,
            query=dict(parse_qsl(url.query)),
            headers=self.headers,
            body=sent,
            form=dict(parse_qsl(sent.decode())),
        )
        platform.requests.append(request)
        status, headers, body = platform.routes.get(url.path, lambda _: (404, {}, ""))(request)
        kind = "text/html" if isinstance(body, str) else "application/json"
        if not isinstance(body, bytes):
            body = (body if isinstance(body, str) else json.dumps(body)).encode()
        self.send_response(status)
        for name, value in ({"Content-Type": kind, "Content-Length": len(body)} | headers).items():
            self.send_header(name, value)
        with suppress(ConnectionError):  # The tool may have given up.
            self.end_headers()
            self.wfile.write(body)

    do_POST = do_PUT = do_DELETE = do_GET  # noqa: N815

    def log_message(self, *_):
        pass
