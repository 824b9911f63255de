"""The table of packets, and their radiotap capture."""

import struct

from rxcores.receivers import Event
from rxmodels.wifi.ofdm import PREAMBLE, SAMPLE_RATE, SYMBOL

LINK_TYPE = 127  # IEEE 802.11 behind a radiotap header
HEADING = "    sample  Mb/s  bytes  offset kHz  EVM dB  frame           receiver"

_TIME_FLAGS_AND_RATE = 0b111
_ENDS_WITH_FCS = 0x10
_TYPES = ("Management", "Control", "Data", "Extension")
_FRAMES = {  # By the first byte, without the protocol version.
    0x00: "Assoc Request",
    0x10: "Assoc Response",
    0x40: "Probe Request",
    0x50: "Probe Response",
    0x80: "Beacon",
    0xB0: "Authentication",
    0xD0: "Action",
    0x84: "Block Ack Req",
    0x94: "Block Ack",
    0xB4: "RTS",
    0xC4: "CTS",
    0xD4: "ACK",
    0x48: "Null",
    0x88: "QoS Data",
    0xC8: "QoS Null",
}


def describe(event: Event) -> str | None:
    """One row of the table, or the closing summary."""
    if event["kind"] == "summary":
        engine = f"{event['cycles']:,} cycles of RTL" if event["engine"] == "rtl" else "the models"
        return (
            f"Packets: {event['packets']} good, {event['bad_fcs']} with a bad FCS (as 802.11n ones "
            f"have), {event['cut_short']} cut off by the end. Decoded by {engine}."
        )
    frame = bytes.fromhex(event["hex"])[:-4]
    name = _FRAMES.get(frame[0] & 0xFC, _TYPES[frame[0] >> 2 & 3])
    return (
        f"{event['sample']:10}  {event['rate_mbps']:4}  {event['length']:5}  "
        f"{event['offset_hz'] / 1e3:10.1f}  {event['evm_db']:6.1f}  "
        f"{name:14}  {frame[4:10].hex(':')}"
    )


def packet(event: Event, rate: float) -> tuple[float, bytes] | None:
    """A packet's time, and its bytes behind a radiotap header."""
    if event["kind"] != "packet":
        return None
    seconds = event["sample"] / rate
    first_bit_us = round(1e6 * (seconds + (PREAMBLE + SYMBOL) / SAMPLE_RATE))
    fields = struct.pack("<QBB", first_bit_us, _ENDS_WITH_FCS, 2 * event["rate_mbps"])
    header = struct.pack("<BBHI", 0, 0, 8 + len(fields), _TIME_FLAGS_AND_RATE)
    return seconds, header + fields + bytes.fromhex(event["hex"])
