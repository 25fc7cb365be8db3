"""The FpsoLayout workbench. Scripts use fpsolayout.commands."""
