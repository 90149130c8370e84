"""Functions of a graph that return or yield what they find. They know no solver, record or lesson."""
