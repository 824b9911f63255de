"""The errors that the command line reports in one message, each with its exit status."""


class RxcoresError(Exception):
    """A tool or a check failed."""

    status = 1


class InputError(RxcoresError):
    """The user's file, flag or value is at fault."""

    status = 2
