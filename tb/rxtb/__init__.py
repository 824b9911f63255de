"""The one pyuvm environment that verifies every core."""
