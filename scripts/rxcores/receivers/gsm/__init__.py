"""The GSM and EDGE downlink receiver. The host tunes and keeps time; `edge_rx` does the rest."""

from collections.abc import Iterator

from rxcores.receivers import Event, Options
from rxcores.receivers.gsm.gsmtap import LINK_TYPE, packet
from rxcores.receivers.gsm.session import Session
from rxcores.receivers.gsm.table import HEADING, describe
from rxcores.recording import Recording

__all__ = ["DEFAULT_RATE", "HEADING", "LINK_TYPE", "decode", "describe", "packet"]

DEFAULT_RATE: float | None = None


def decode(recording: Recording, options: Options) -> Iterator[Event]:
    """Yield the SCH bursts and blocks of one cell in time order, then a summary."""
    return Session(recording, options).run()
