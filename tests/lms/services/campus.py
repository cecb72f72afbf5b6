"""A platform's token, grade and roster services, as strict as the strictest real ones."""

import json
from collections import Counter
from datetime import datetime

import jwt

from lms.keys import key_set
from tests.lms.factories import CONTEXT

AGS = "https://purl.imsglobal.org/spec/lti-ags/scope/"
SCORE, MANAGE = f"{AGS}score", f"{AGS}lineitem"
NRPS = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"
CANVAS_SUBMISSION = "https://canvas.instructure.com/lti/submission"
PAGE = 2


class Campus:
    """`trouble` may answer any request in place of the service."""

    def __init__(self, lms):
        self.lms, self.tokens, self.assertions, self.expires_in = lms, {}, [], 3600
        self.items, self.scores, self.stamps, self.members = {}, [], {}, []
        self.attempts, self.most_attempts = Counter(), None
        self.trouble = lambda request: None
        self.keys = jwt.PyJWKSet.from_dict(key_set())
        self._route("/token", None, self._token)
        self._route("/items", MANAGE, self._items)
        self._route("/members", NRPS, self._members)

    def add_item(self, **fields):
        path = f"/items/{len(self.lms.routes)}"
        self.items[path] = {"id": f"{self.lms.url}{path}?type_id=7", **fields}
        self._route(path, MANAGE, lambda _: (200, {}, self.items[path]))
        self._route(f"{path}/scores", SCORE, self.take_score)
        return self.items[path]

    def delete_item(self, item):
        (path,) = [path for path, one in self.items.items() if one is item]
        del self.items[path]
        for gone in (path, f"{path}/scores"):
            self.lms.routes[gone] = lambda _: (404, {}, "")

    def grades(self, item=None):
        """What each student sees."""
        ours = [one for one in self.scores if item is None or one["item"] == item["id"]]
        return {one["userId"]: one.get("scoreGiven") for one in ours}

    def _route(self, path, scope, serve):
        def guarded(request):
            token = request.headers.get("Authorization", "").removeprefix("Bearer ")
            if scope and self.tokens.get(token) != scope:
                return 401, {}, {"error": "invalid_token"}
            return self.trouble(request) or serve(request)

        self.lms.routes[path] = guarded

    def _token(self, request):
        form, signed = request.form, request.form["client_assertion"]
        assert form["grant_type"] == "client_credentials"
        assert form["client_assertion_type"].endswith("oauth:client-assertion-type:jwt-bearer")
        key = self.keys[jwt.get_unverified_header(signed)["kid"]]
        unchecked = {"verify_aud": False, "verify_iat": False}  # Tests move our clock on.
        self.assertions.append(jwt.decode(signed, key, ["RS256"], options=unchecked))
        token = f"token-{len(self.assertions)}"
        self.tokens[token] = form["scope"]
        return 200, {}, {"access_token": token, "expires_in": self.expires_in}

    def _items(self, request):
        """It ignores every filter."""
        if request.method == "POST":
            assert request.headers["Content-Type"] == "application/vnd.ims.lis.v2.lineitem+json"
            return 201, {}, self.add_item(**json.loads(request.body))
        return 200, *self._page(request, list(self.items.values()))

    def take_score(self, request):
        assert request.headers["Content-Type"] == "application/vnd.ims.lis.v1.score+json"
        assert request.query == {"type_id": "7"}
        score = json.loads(request.body)
        item = self.items[request.path.removesuffix("/scores")]["id"]
        second = int(datetime.fromisoformat(score["timestamp"]).timestamp())
        if self.stamps.get((item, score["userId"]), 0) >= second:
            return 409, {}, {"reason": "Refusing an earlier timestamp"}
        if score.get(CANVAS_SUBMISSION, {}).get("new_submission", True):
            if self.attempts[item, score["userId"]] == self.most_attempts:
                return 422, {}, {"errors": {"message": "No attempts are left"}}
            self.attempts[item, score["userId"]] += 1
        self.stamps[item, score["userId"]] = second
        self.scores.append(score | {"item": item})
        return 204, {}, b""

    def _members(self, request):
        assert request.headers["Accept"].endswith("lti-nrps.v2.membershipcontainer+json")
        headers, members = self._page(request, self.members)
        return 200, headers, {"context": {"id": CONTEXT}, "members": members}

    def _page(self, request, rows):
        start = int(request.query.get("from", 0))
        here = f"{self.lms.url}{request.path}"
        links = [f'<{here}>; rel="first"']
        if rows[start + PAGE :]:
            links.append(f'<{here}?from={start + PAGE}>; rel="next"')
        return {"Link": ", ".join(links)}, rows[start : start + PAGE]
