"""Runs one module of tests. It is told what by the environment, because Debian's freecadcmd crashes on any option."""
import os
import sys
import unittest

for folder in ["src/FpsoLayout.FreeCad", "tests/FpsoLayout.Hosts.Tests/FreeCad"]:
    sys.path.insert(0, os.path.join(os.environ["REPOSITORY"], folder))

suite = unittest.defaultTestLoader.loadTestsFromName(os.environ["TEST_MODULE"])
unittest.TextTestRunner(stream=sys.__stderr__).run(suite)
