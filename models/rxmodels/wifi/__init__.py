"""IEEE 802.11a/g OFDM: the packet format and a transmitter."""
