"""Searches that end with an optimum, or show that nothing better exists."""
