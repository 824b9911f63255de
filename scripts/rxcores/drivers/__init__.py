"""One driver a core, written against `rxcores.bus.Bus`."""
