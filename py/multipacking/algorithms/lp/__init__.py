"""The linear relaxation, in floating point and exactly, and the one door to HiGHS."""

HIGHS_MODULE = "scipy.optimize._highspy._core"
"""HiGHS itself. It is private to SciPy, and all of SciPy that the page is sent."""
