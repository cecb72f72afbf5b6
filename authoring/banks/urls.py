from django.urls import path

from authoring.banks.api import banks as banks_api
from authoring.banks.api import imports as imports_api
from authoring.banks.api import problems as problems_api
from authoring.banks.pages import banks, imports, problems

_BANK = "banks/<int:bank_id>/"
_SHARE = f"{_BANK}shares/<int:share_id>/"
_PROBLEM = "problems/<int:problem_id>/"
_VERSION = f"{_PROBLEM}versions/<int:number>/"
_IMPORT = "bank-imports/<int:import_id>/"

pages = [
    path("banks/", banks.browse, name="banks"),
    path("banks/new/", banks.new_bank, name="new-bank"),
    path(_BANK, banks.browse, name="bank"),
    path(f"{_BANK}settings/", banks.bank_settings, name="bank-settings"),
    path(f"{_BANK}delete/", banks.delete_bank, name="delete-bank"),
    path(f"{_BANK}zip/", banks.export_bank, name="export-bank"),
    path(f"{_SHARE}end/", banks.end_share, name="end-share"),
    path("problems/new/", problems.new_problem, name="new-problem"),
    path(_PROBLEM, problems.problem_page, name="bank-problem"),
    path(f"{_PROBLEM}history/", problems.problem_history, name="problem-history"),
    path(f"{_PROBLEM}publish/", problems.publish, name="publish-problem"),
    path(f"{_PROBLEM}copy/", problems.copy, name="copy-problem"),
    path(f"{_PROBLEM}withdraw/", problems.withdraw, {"is_withdrawn": True}, "withdraw-problem"),
    path(f"{_PROBLEM}restore/", problems.withdraw, {"is_withdrawn": False}, "restore-problem"),
    path(f"{_PROBLEM}delete/", problems.delete, name="delete-problem"),
    path(f"{_VERSION}restore/", problems.restore_version, name="restore-version"),
    path("bank-imports/new/", imports.upload, name="new-bank-import"),
    path(_IMPORT, imports.report, name="bank-import"),
    path(f"{_IMPORT}files/<int:file_id>/", imports.one_file, name="bank-import-file"),
    path(f"{_IMPORT}discard/", imports.discard, name="discard-bank-import"),
]
api = [
    path("banks/", banks_api.Banks.as_view(), name="api-banks"),
    path(_BANK, banks_api.OneBank.as_view(), name="api-bank"),
    path(f"{_BANK}zip/", banks_api.Export.as_view(), name="api-bank-zip"),
    path(f"{_BANK}shares/", banks_api.Shares.as_view(), name="api-bank-shares"),
    path(_SHARE, banks_api.OneShare.as_view(), name="api-bank-share"),
    path("problems/", problems_api.Problems.as_view(), name="api-bank-problems"),
    path(_PROBLEM, problems_api.OneProblem.as_view(), name="api-bank-problem"),
    path(f"{_PROBLEM}preview/", problems_api.Preview.as_view(), name="api-bank-preview"),
    path(f"{_PROBLEM}copies/", problems_api.Copies.as_view(), name="api-problem-copies"),
    path(f"{_PROBLEM}withdrawal/", problems_api.Withdrawal.as_view(), name="api-withdrawal"),
    path(f"{_PROBLEM}diff/", problems_api.Differences.as_view(), name="api-problem-diff"),
    path(f"{_PROBLEM}versions/", problems_api.Versions.as_view(), name="api-problem-versions"),
    path(_VERSION, problems_api.OneVersion.as_view(), name="api-problem-version"),
    path(f"{_VERSION}restore/", problems_api.Restoring.as_view(), name="api-restore-version"),
    path("bank-imports/", imports_api.Imports.as_view(), name="api-bank-imports"),
    path(_IMPORT, imports_api.OneImport.as_view(), name="api-bank-import"),
    path(f"{_IMPORT}job/", imports_api.Progress.as_view(), name="api-bank-import-job"),
    path(f"{_IMPORT}accept/", imports_api.Acceptance.as_view(), name="api-accept-bank-import"),
]
