"""The bank is the instructor's. The assistant may read it, and the other instructor may not."""

from authoring.drafts import draft_of
from authoring.models import BankImport
from jobs.models import Job
from problems.catalogue import add_version
from problems.models import Bank
from tests.pitchline.who_may import ANY_INSTRUCTOR, INSTRUCTOR, STAFF
from tests.samples import WINCH

AUTHORS = ANY_INSTRUCTOR | STAFF

WHO_MAY = {
    "banks": {"GET": AUTHORS},
    "new-bank": {"GET": AUTHORS, "POST": AUTHORS},
    "bank": {"GET": STAFF},
    "bank-settings": {"GET": INSTRUCTOR, "POST": INSTRUCTOR},
    "delete-bank": {"POST": INSTRUCTOR},
    "export-bank": {"GET": STAFF},
    "end-share": {"POST": INSTRUCTOR},
    "new-problem": {"GET": AUTHORS, "POST": AUTHORS},
    "bank-problem": {"GET": STAFF},
    "problem-history": {"GET": STAFF},
    "publish-problem": {"POST": INSTRUCTOR},
    "copy-problem": {"POST": STAFF},
    "withdraw-problem": {"POST": INSTRUCTOR},
    "restore-problem": {"POST": INSTRUCTOR},
    "delete-problem": {"POST": INSTRUCTOR},
    "restore-version": {"POST": INSTRUCTOR},
    "new-bank-import": {"GET": AUTHORS, "POST": AUTHORS},
    "bank-import": {"GET": INSTRUCTOR, "POST": INSTRUCTOR},
    "bank-import-file": {"GET": INSTRUCTOR},
    "discard-bank-import": {"POST": INSTRUCTOR},
    "api-banks": {"GET": AUTHORS, "POST": AUTHORS},
    "api-bank": {"GET": STAFF, "PUT": INSTRUCTOR, "DELETE": INSTRUCTOR},
    "api-bank-zip": {"GET": STAFF},
    "api-bank-shares": {"GET": INSTRUCTOR, "POST": INSTRUCTOR},
    "api-bank-share": {"DELETE": INSTRUCTOR},
    "api-bank-problems": {"GET": AUTHORS, "POST": AUTHORS},
    "api-bank-problem": {"GET": STAFF, "DELETE": INSTRUCTOR},
    "api-bank-preview": {"GET": STAFF},
    "api-problem-copies": {"POST": STAFF},
    "api-withdrawal": {"PUT": INSTRUCTOR, "DELETE": INSTRUCTOR},
    "api-problem-diff": {"GET": STAFF},
    "api-problem-versions": {"GET": STAFF, "POST": INSTRUCTOR},
    "api-problem-version": {"GET": STAFF},
    "api-restore-version": {"POST": INSTRUCTOR},
    "api-bank-imports": {"POST": AUTHORS},
    "api-bank-import": {"GET": INSTRUCTOR, "DELETE": INSTRUCTOR},
    "api-bank-import-job": {"GET": INSTRUCTOR},
    "api-accept-bank-import": {"POST": INSTRUCTOR},
}


def arguments(name, scene):
    bank = Bank.objects.create(owner=scene.instructor, title="Winches")
    bank.shares.create(user=scene.assistant)
    # Sharing is refused with a student. This stands for a colleague who has since become one.
    share = bank.shares.create(user=scene.classmate, may_edit=True)
    problem = add_version(bank, WINCH).problem
    draft_of(problem)
    upload = BankImport.objects.create(
        user=scene.instructor, bank=bank, name="winch.yaml", job=Job.objects.create()
    )
    return {
        "bank_id": bank.pk,
        "share_id": share.pk,
        "problem_id": problem.pk,
        "number": 1,
        "import_id": upload.pk,
        "file_id": upload.files.create(name="winch.yaml", key=problem.key).pk,
    }
