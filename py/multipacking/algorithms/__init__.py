"""The algorithms, one to a file. They work on vertex indices, and nothing they return is trusted."""
