"""Writing users' files."""

import os
from contextlib import suppress
from pathlib import Path

from labtui.base.errors import FileError, os_cause
from labtui.base.i18n import Msg


def write_file(path: Path, data: bytes) -> None:
    """Whole or not at all: a failure leaves any old file as it was."""
    partial = Path(f"{path}.{os.getpid()}.part")
    try:
        partial.write_bytes(data)
        partial.replace(path)
    except OSError as error:
        with suppress(OSError):
            partial.unlink()
        raise FileError.at(path, None, Msg("Cannot write it: {cause}.", cause=os_cause(error))) from None
