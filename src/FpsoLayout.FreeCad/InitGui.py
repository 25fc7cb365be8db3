"""FreeCAD runs this at start-up to list the workbench."""
from fpsolayout import workbench

workbench.register()
