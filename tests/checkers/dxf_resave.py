"""Saves drawings again with ezdxf, as another CAD program would between two runs.

Usage: dxf_resave.py DRAWING...

Writes DRAWING.resaved, in ASCII, beside each drawing that ezdxf can read. Prints the drawings' audits as
dxf_audit.py does, but without entities.
"""
import json
import sys
from typing import Any

import ezdxf


def resave(path: str) -> dict[str, Any]:
    try:
        drawing = ezdxf.readfile(path)
    except (OSError, ValueError, ezdxf.DXFError) as error:
        return {"file": path, "refused": str(error)}
    auditor = drawing.audit()
    for tolerance in drawing.modelspace().query("TOLERANCE"):
        # ezdxf reads the line breaks that binary files have here, but cannot write them.
        tolerance.dxf.content = tolerance.dxf.content.replace("\n", " ")
    drawing.saveas(path + ".resaved")
    return {
        "file": path,
        "errors": [finding.message for finding in auditor.errors],
        "fixes": [finding.message for finding in auditor.fixes],
    }


if __name__ == "__main__":
    json.dump([resave(path) for path in sys.argv[1:]], sys.stdout)
