"""Cached Verilator builds: the native bus, and cocotb runs."""
