"""`pitchline bank`"""

import json
from argparse import Namespace

from problems.bundled import bundled_sources
from problems.index import summary


def run(options: Namespace) -> int:
    problems = [summary(source, key) for key, source in bundled_sources().items()]
    if options.json:
        print(json.dumps([{"id": p.id, "title": p.title, "kind": p.kind} for p in problems]))
        return 0
    width = max(len(problem.id) for problem in problems)
    for problem in problems:
        print(f"{problem.id:<{width}}  {problem.kind:<11}  {problem.title}")
    return 0
