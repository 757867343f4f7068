"""The one error that users are meant to see."""


class InputError(ValueError):
    """Something given cannot be used. `field` names it, and `cause` says why."""

    def __init__(self, field: str, cause: str) -> None:
        super().__init__(field, cause)
        self.field = field
        self.cause = cause

    def __str__(self) -> str:
        return f"{self.field}: {self.cause}"
