"""Sweeps through streams of graphs for those that meet a condition. `multipacking scan` is its command."""
