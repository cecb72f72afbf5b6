"""The bundled problems, loaded once for all tests."""

from problems.bundled import bundled_files
from solver.loading import load_file

BANK = {key: load_file(path) for key, path in bundled_files().items()}
CALCULATIONS = {key: problem for key, problem in BANK.items() if problem.kind == "calculation"}
