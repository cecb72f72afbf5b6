"""`pitchline bank`"""

import json
from argparse import Namespace

from problems.bundled import bundled_files
from solver.loading import load_file


def run(options: Namespace) -> int:
    problems = [load_file(path) for path in bundled_files().values()]
    if options.json:
        print(json.dumps([{"id": p.id, "title": p.title, "kind": p.kind} for p in problems]))
        return 0
    width = max(len(problem.id) for problem in problems)
    for problem in problems:
        print(f"{problem.id:<{width}}  {problem.kind:<11}  {problem.title}")
    return 0
