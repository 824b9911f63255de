"""Bit-true twins and floating-point references of the cores; standards; channels."""
