"""`python -m multipacking` is the `multipacking` command."""

from multipacking.cli import main

raise SystemExit(main())
