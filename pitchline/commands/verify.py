"""`pitchline verify`"""

import sys
from argparse import Namespace
from pathlib import Path

from authoring.review import review
from pitchline.commands.lookup import problem_path
from problems.bundled import BANK_DIR, problem_files
from solver.decoding import read_text
from solver.errors import SolverError
from solver.loading import MOST_BYTES
from solver.verify import LEAST_VARIANTS


def run(options: Namespace) -> int:
    files = [file for name in options.paths or [str(BANK_DIR)] for file in _files(name)]
    faulty = 0
    for file in files:
        try:
            found = review(read_text(file, most_bytes=MOST_BYTES), str(file), options.variants)
        except SolverError as error:
            faults = [str(error)]
        else:
            faults = [str(finding) for finding in found if finding.is_fault]
            sys.stdout.writelines(f"{finding}\n" for finding in found if not finding.is_fault)
        faulty += bool(faults)
        sys.stderr.writelines(f"{fault}\n" for fault in faults)
    variants = max(options.variants, LEAST_VARIANTS)
    print(f"{len(files) - faulty} of {len(files)} sound, on {variants} variants each.")
    return 1 if faulty else 0


def _files(name: str) -> list[Path]:
    path = problem_path(name)
    files = problem_files(path) if path.is_dir() else [path]
    if not files:
        raise SolverError(f"{name} holds no problem files.")
    return files
