"""Incremental redundancy: the twin of the `ir` core, and a base station to talk to it."""

from rxmodels.ir.unit import Counters, Ir, Params

__all__ = ["Counters", "Ir", "Params"]
