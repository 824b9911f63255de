"""The GSM, GPRS and EGPRS downlink: bursts, modulation, coding tables and a transmitter."""
