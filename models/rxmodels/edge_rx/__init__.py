"""The GSM, GPRS and EGPRS downlink receiver: burst samples in, checked blocks out."""

from rxmodels.edge_rx.receiver import EdgeRx, FloatEdgeRx
from rxmodels.edge_rx.records import (
    Block,
    Burst,
    BurstReport,
    Channel,
    Header,
    Part,
    PartIdentity,
    Receiver,
    Result,
)

__all__ = [
    "Block",
    "Burst",
    "BurstReport",
    "Channel",
    "EdgeRx",
    "FloatEdgeRx",
    "Header",
    "Part",
    "PartIdentity",
    "Receiver",
    "Result",
]
