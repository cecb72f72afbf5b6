from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile

from django.db.models import Prefetch
from django.http import FileResponse
from django.utils.text import slugify

from accounts.models import User
from authoring.access import problems_to_read
from authoring.banks.zips import layout
from problems.models import Bank, Problem, ProblemDraft, ProblemVersion


def zip_reply(bank: Bank, user: User) -> FileResponse:
    name = f"{slugify(bank.title, allow_unicode=True) or 'bank'}.zip"
    packed = BytesIO(zip_of(bank, user))
    return FileResponse(packed, as_attachment=True, filename=name, content_type="application/zip")


def zip_of(bank: Bank, user: User) -> bytes:
    """All of the bank that `user` may read."""
    problems = (
        problems_to_read(user)
        .filter(bank=bank)
        .select_related("draft")
        .prefetch_related(Prefetch("versions", ProblemVersion.objects.order_by("number")))
        .order_by("key")
    )
    packed = BytesIO()
    with ZipFile(packed, "w", ZIP_DEFLATED) as archive:
        records = [_written(archive, problem) for problem in problems.iterator(chunk_size=100)]
        manifest = layout.Manifest(format=1, title=bank.title, problems=records)
        archive.writestr(layout.MANIFEST, manifest.model_dump_json(indent=1, exclude_defaults=True))
    return packed.getvalue()


def _written(archive: ZipFile, problem: Problem) -> layout.Record:
    def write(path: str, source: str) -> str:
        archive.writestr(path, source.encode())
        return layout.digest_of(source.encode())

    versions = list(problem.versions.all())
    draft: ProblemDraft | ProblemVersion = getattr(problem, "draft", None) or versions[-1]
    return layout.Record.model_validate(
        {
            "id": problem.key,
            "family": problem.family,
            "title": draft.title,
            "kind": draft.kind,
            "difficulty": draft.difficulty,
            "tags": draft.tags,
            "digest": write(layout.draft_path(problem.key), draft.source),
            "current": next((it.number for it in versions if it.pk == problem.current_id), None),
            "versions": [
                layout.Version(
                    published_by=it.published_by,
                    published_at=it.created_at,
                    note=it.note,
                    digest=write(layout.version_path(problem.key, it.number), it.source),
                )
                for it in versions
            ],
        }
    )
