"""`python -m multipacking.site DIR`: the `site` command, for build.py, which installs no solver libraries."""

import argparse
import sys

from multipacking.site.command import add_arguments, run

parser = argparse.ArgumentParser(prog="python build.py")
add_arguments(parser)
sys.exit(run(parser.parse_args()))
