"""The algorithms of the survey, told step by step."""
