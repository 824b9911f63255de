"""The command line: drivers, the native simulator, receivers, sweeps and build flows."""
