"""Scripts that the builder runs inside Pyodide, because bytecode and imports depend on the interpreter."""
