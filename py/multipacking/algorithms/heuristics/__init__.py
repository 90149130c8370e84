"""Quick ways to good witnesses, which establish no optimum."""
