"""The linear relaxation, in floating point and exactly, and the one door to HiGHS."""
