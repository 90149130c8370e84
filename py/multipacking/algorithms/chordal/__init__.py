"""Strongly chordal graphs: their recognition, their matrices, and Farber's primal-dual algorithm."""
