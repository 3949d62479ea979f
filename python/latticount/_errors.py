"""What a call can raise."""


class LatticountError(Exception):
    """The base of this package's errors. Raised itself, it reports a defect of latticount."""


class InputError(LatticountError, ValueError):
    """The input is malformed, or the question has no meaning for it.

    `line` and `column` count from 1, and are None if the fault has no place in a text.
    """

    def __init__(
        self, message: str, line: int | None = None, column: int | None = None
    ) -> None:
        super().__init__(message)
        self.line = line
        self.column = column


class InfiniteError(LatticountError, OverflowError):
    """The set has infinitely many points."""


class LimitError(LatticountError):
    """A stated limit, the time-out or the memory was reached."""


class JavaError(LatticountError, RuntimeError):
    """Java is missing, or its process ended during the call."""
