"""Balls, centres, eccentricities and automorphisms."""
