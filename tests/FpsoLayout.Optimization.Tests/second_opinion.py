"""Runs verify.py on many layouts at once: second_opinion.py VERIFY_PY CASES_JSON

The cases are a list of [project, layout]. Prints a line of JSON for each: its faults, costs, objective and cut.
"""
import json
import runpy
import sys


def main(checker: str, cases: str) -> None:
    judge = runpy.run_path(checker)["Verdict"]
    with open(cases, encoding="utf-8") as file:
        for project, layout in json.load(file):
            verdict = judge(project, layout)
            figures = {"objective": verdict.objective, "cut": verdict.cut, **verdict.cost}
            print(json.dumps({"faults": verdict.faults, **figures}))


if __name__ == "__main__":
    main(*sys.argv[1:])
