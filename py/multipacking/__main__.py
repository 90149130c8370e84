"""`python -m multipacking` is the `multipacking` command."""

from .cli import main

raise SystemExit(main())
