from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile

from django.core.files.uploadedfile import SimpleUploadedFile

from authoring.drafts import draft_of, save_draft
from authoring.models import BankImport
from jobs.running import run_job
from problems.catalogue import add_version

WHEEL = """\
# Kept short, so that it is quick to check.
format: 1
id: wheels/radius
title: The radius of a wheel
difficulty: easy
tags: [Geometry, circles]
statement: A wheel is {{ d }} across.
given:
  d: {label: Diameter, unit: mm, range: [100, 900], by: 5}
steps:
  r:
    ask: Radius
    unit: mm
    formula: d / 2  # not d
"""
THIRD = WHEEL.replace("d / 2", "d / 3")
# It loads, but the check finds that a length is given in kilograms.
WRONG_UNIT = WHEEL.replace("    unit: mm", "    unit: kg")


def wheel(name, source=WHEEL):
    return source.replace("wheels/radius", f"wheels/{name}")


def published(bank, source=WHEEL):
    problem = add_version(bank, source).problem
    draft_of(problem)
    return problem


def edit(problem, user, source):
    return save_draft(problem, user, source, revision=draft_of(problem).revision)


def zipped(files, method=ZIP_DEFLATED):
    packed = BytesIO()
    with ZipFile(packed, "w", method) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return packed.getvalue()


def unzipped(data):
    with ZipFile(BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


class Author:
    """The API, as one signed-in person uses it."""

    def __init__(self, client, user):
        self.client, self.user = client, user

    def send(self, method, path, **sent):
        return getattr(self.client, method)(f"/api/v1/{path}", sent, "application/json")

    def post(self, path, **sent):
        return self.send("post", path, **sent)

    def get(self, path, **query):
        return self.client.get(f"/api/v1/{path}", query)

    def found(self, **query):
        return [one["key"] for one in self.get("problems/", **query).json()["results"]]

    def publish(self, problem, **sent):
        sent = {"revision": draft_of(problem).revision} | sent
        return self.post(f"problems/{problem.pk}/versions/", **sent)

    def export(self, bank):
        return b"".join(self.get(f"banks/{bank.pk}/zip/").streaming_content)

    def upload(self, data, name="problems.zip", **sent):
        sent["file"] = SimpleUploadedFile(name, data)
        return self.client.post("/api/v1/bank-imports/", sent)

    def checked(self, data, name="problems.zip", **sent):
        """The report, once the job has run."""
        upload = BankImport.objects.get(pk=self.upload(data, name, **sent).json()["id"])
        run_job(upload.job_id)
        return self.get(f"bank-imports/{upload.pk}/").json()

    def accept(self, report, **sent):
        return self.post(f"bank-imports/{report['id']}/accept/", **sent)

    def imported(self, data, name="problems.zip", **sent):
        return self.accept(self.checked(data, name, **sent)).json()


def outcomes(report):
    return {file["name"]: file["outcome"] for file in report["files"]}
