"""`pitchline backup` and `restore`, run as an operator runs them, on both engines."""

import json
import re
import stat
from zipfile import ZipFile

import pytest

from pitchline.backups.archive import BackupError, writing
from pitchline.backups.restoring import restore
from tests.backups.rows import connected, last_ids, rows_in
from tests.upgrades.making import RELEASES
from tests.upgrades.places import Place


def assert_same(one, other):
    rows, others = rows_in(one), rows_in(other)
    assert set(rows) == set(others)
    for table in rows:
        assert rows[table] == others[table], table
    assert last_ids(one) == last_ids(other)


def test_every_row_goes_to_postgresql_and_back(full, backup, moved, tmp_path):
    rows = rows_in(full)
    assert [table for table in rows if not rows[table]] == [], "Fill these in filling.py."
    assert last_ids(full)["courses_course"] > max(rows["courses_course"])
    assert stat.S_IMODE(backup.stat().st_mode) == 0o600
    assert_same(full, moved)

    told = moved.run("pitchline", "backup", tmp_path / "back.zip")
    assert f"Backed up {sum(map(len, rows.values())):,} rows" in told
    home = Place(tmp_path / "home")
    home.run("pitchline", "restore", tmp_path / "back.zip")
    assert_same(full, home)


def test_users_see_the_same_after_the_move(made, copy_on_postgresql, tmp_path):
    """PostgreSQL keeps no order among JSON's keys, so nothing that is shown may rest on one."""
    copy_on_postgresql.run("pitchline", "restore", made / "backup.zip", "--replace")
    before = Place(tmp_path / "before").load(made).visit(made)
    after = copy_on_postgresql.visit(made)
    for visit, reply in before["replies"].items():
        assert after["replies"][visit] == reply, visit
    assert after["attempts"] == before["attempts"]
    assert [status for _, status in after["jobs"]] == ["done"]


def test_a_backup_is_one_moment_and_holds_up_no_writer(either, tmp_path):
    """Each write changes the first table that is read and the last, together."""
    file, writes = tmp_path / "live.zip", 0
    with connected(either) as database:
        database.execute("SET lock_timeout = 1" if either.url else "PRAGMA busy_timeout = 0")
        process = None
        while process is None or process.poll() is None:
            writes += 1
            database.execute("BEGIN" if either.url else "BEGIN IMMEDIATE")
            database.execute(f"UPDATE accounts_user SET name = '{writes}' WHERE id = 1")
            database.execute(f"UPDATE problems_bank SET title = '{writes}' WHERE id = 1")
            database.execute("COMMIT")
            process = process or either.start("pitchline", "backup", file)
    assert process.communicate()[1] == ""
    with ZipFile(file) as archive:
        tables = json.loads(archive.read("pitchline-backup.json"))["tables"]
        seen = {
            json.loads(archive.read(f"pitchline-tables/{table}.jsonl").splitlines()[0])[
                tables[table]["columns"].index(column)
            ]
            for table, column in (("accounts_user", "name"), ("problems_bank", "title"))
        }
    assert len(seen) == 1
    assert 1 < int(seen.pop()) < writes


def test_another_role_s_table_is_left_out_though_it_cannot_be_read(copy_on_postgresql, tmp_path):
    with connected(copy_on_postgresql) as database:
        database.execute("CREATE ROLE site LOGIN")
        for kind in ("TABLES", "SEQUENCES"):
            database.execute(f"GRANT ALL ON ALL {kind} IN SCHEMA public TO site")
        database.execute("CREATE TABLE campus_audit (id integer)")
    site = Place(tmp_path, copy_on_postgresql.url.replace("//pitchline@", "//site@"))
    printed, complaint = site.start("pitchline", "backup", tmp_path / "a.zip").communicate()
    assert complaint == "Left out, as not Pitchline’s own: campus_audit.\n"
    assert printed.startswith("Backed up")


def test_data_is_replaced_only_when_told_and_when_nothing_is_running(either, full, backup):
    with connected(either) as database:
        database.execute("UPDATE courses_course SET title = 'Since the backup'")
        database.execute("CREATE TABLE exams_ofalaterrelease (id integer)")
        before = rows_in(either)
        assert "site is running" in either.refusal("pitchline", "restore", backup, "--replace")
    assert "add --replace" in either.refusal("pitchline", "restore", backup)
    assert rows_in(either) == before
    either.run("pitchline", "restore", backup, "--replace")
    assert_same(full, either)


def test_rows_that_postgresql_cannot_hold_are_named(copy, copy_on_postgresql, moved, tmp_path):
    with connected(copy) as database:
        database.execute("UPDATE accounts_user SET name = ? WHERE id = 2", ["a\0b"])
        database.execute("UPDATE courses_course SET title = ? WHERE id = 1", ["x" + " " * 999])
        database.execute("UPDATE grading_stepmark SET tries = ? WHERE id = 9", [2**40])
        database.execute("UPDATE grading_submission SET answers = ? WHERE id = 1", ['"\\u0000"'])
    copy.run("pitchline", "backup", tmp_path / "odd.zip")
    told = copy_on_postgresql.refusal("pitchline", "restore", tmp_path / "odd.zip", "--replace")
    assert told.startswith("Nothing was restored. PostgreSQL cannot hold these")
    assert [line.strip() for line in told.splitlines()[1:]] == [
        "accounts_user, id 2: name holds a NUL character",
        "courses_course, id 1: title has 1,000 characters, and may have 200",
        "grading_stepmark, id 9: integer out of range",
        "grading_submission, id 1: answers holds a NUL character",
    ]
    assert_same(moved, copy_on_postgresql)


def test_a_failure_at_the_end_leaves_sqlite_as_it_was(copy, tmp_path):
    with connected(copy) as database:
        database.execute("UPDATE grading_draft SET attempt_id = 999 WHERE id = 1")
        copy.run("pitchline", "backup", tmp_path / "loose.zip")
        database.execute("DELETE FROM grading_draft")
    before = rows_in(copy)
    told = copy.refusal("pitchline", "restore", tmp_path / "loose.zip", "--replace")
    assert "'grading_draft' with primary key '1'" in told
    assert rows_in(copy) == before


def test_an_earlier_schema_is_restored_and_then_migrated(copy, copy_on_postgresql, tmp_path):
    """Scores are worked out by a migration, which must therefore see the restored rows."""
    old = Place(tmp_path / "old")
    old.run("tests.backups.earlier")
    old.run("pitchline", "backup", tmp_path / "old.zip")
    for site in (copy, copy_on_postgresql):
        site.run("pitchline", "restore", tmp_path / "old.zip", "--replace")
        rows = rows_in(site)
        assert [row["points"] for row in rows["grading_problemset"].values()] == [2]
        assert len(rows["problems_problem"]) > 50


@pytest.mark.parametrize(
    "file", sorted(RELEASES.glob("*/backup.zip")), ids=lambda it: it.parent.name
)
def test_each_release_s_backup_opens_on_postgresql(file, copy_on_postgresql):
    copy_on_postgresql.run("pitchline", "restore", file, "--replace")
    users = rows_in(copy_on_postgresql)["accounts_user"].values()
    assert {user["username"] for user in users} == {"instructor", "right", "slips", "idle"}


def edited(backup, path, member, edit):
    with ZipFile(backup) as old, ZipFile(path, "w") as new:
        for name in old.namelist():
            new.writestr(name, edit(old.read(name)) if member in name else old.read(name))


@pytest.mark.parametrize(
    ("member", "edit", "told"),
    [
        ("accounts_user", lambda text: text.replace(b"slips", b"slaps"), "damaged"),
        ("grading_draft", lambda text: text.partition(b"\n")[2], "damaged"),
        ("backup.json", lambda text: b"[]", "damaged"),
        ("backup.json", lambda text: text.replace(b'"seed"', b'"weed"'), "damaged"),
        ("backup.json", lambda text: text.replace(b'"format": 1', b'"format": 2'), "newer"),
        ("backup.json", lambda text: text.replace(b'"release": "', b'"release": "9'), "newer"),
        ("backup.json", lambda text: text.replace(b"0007_exams", b"9999_later"), "newer"),
    ],
)
def test_an_altered_or_newer_backup_is_refused(backup, tmp_path, member, edit, told):
    edited(backup, tmp_path / "edited.zip", member, edit)
    with pytest.raises(BackupError, match=told):
        restore(tmp_path / "edited.zip")


def test_a_damaged_or_foreign_file_is_refused(backup, full, tmp_path):
    whole, file = backup.read_bytes(), tmp_path / "file"
    with ZipFile(tmp_path / "other.zip", "w") as other:
        other.writestr("problem.yaml", "format: 1")
    middle = len(whole) // 2
    for content, told in (
        (whole[:middle], "damaged or cut short"),
        (whole[:-1], "damaged or cut short"),
        (whole[:middle] + bytes(200) + whole[middle + 200 :], "damaged or cut short"),
        (b"", "not a Pitchline backup"),
        (full.file.read_bytes(), "not a Pitchline backup"),
        ((tmp_path / "other.zip").read_bytes(), "not a Pitchline backup"),
    ):
        file.write_bytes(content)
        with pytest.raises(BackupError, match=told):
            restore(file)


@pytest.mark.parametrize(
    ("name", "overwrite", "told"),
    [
        ("backup.zip", False, "add --overwrite"),
        ("pitchline.sqlite3", True, "is not a backup"),
        ("backup.zip", True, "The disk filled"),
        ("new.zip", False, "The disk filled"),
    ],
)
def test_a_backup_that_fails_changes_no_file(backup, copy, name, overwrite, told):
    (copy.folder / "backup.zip").write_bytes(backup.read_bytes())
    before = {file: file.read_bytes() for file in copy.folder.iterdir()}
    with (
        pytest.raises(BackupError, match=re.escape(told)),
        writing(copy.folder / name, overwrite=overwrite),
    ):
        raise BackupError("The disk filled")
    assert {file: file.read_bytes() for file in copy.folder.iterdir()} == before


def test_the_wrong_folder_gives_no_empty_backup(tmp_path):
    assert "There is no site" in Place(tmp_path).refusal("pitchline", "backup", tmp_path / "a.zip")
    assert not (tmp_path / "a.zip").exists()
