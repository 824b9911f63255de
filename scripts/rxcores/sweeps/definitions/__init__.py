"""One module a core, with a list `SWEEPS`."""
