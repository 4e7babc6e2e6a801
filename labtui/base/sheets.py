"""Text that stays text in a spreadsheet."""

_FORMULA_STARTS = ("=", "+", "-", "@")


def inert(text: str) -> str:
    """A CSV cell that would open as a formula gets the apostrophe that spreadsheets use to mark text."""
    return "'" + text if text.lstrip().startswith(_FORMULA_STARTS) else text
