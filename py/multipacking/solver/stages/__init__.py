"""One file for each stage. Its `run(record, deadline)` narrows the record of one component."""
