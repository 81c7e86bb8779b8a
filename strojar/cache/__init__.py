"""Results kept between builds, under a digest of all that they were made from.

An entry is data: its checksum, then what `codec` writes. One that is damaged, or belongs to
another key, counts as missing. A cache that cannot be written costs time and nothing else.
"""

import hashlib
import os
import re
import secrets
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from languages import fingerprint, untranslated
from strojar.cache.codec import decode, encode
from strojar.cache.digest import digest, installation

VARIABLE = "STROJAR_CACHE"
LARGEST_BYTES = 1_000_000_000
MOST_ENTRIES = 20_000  # as every build looks through them
# Nothing else in the folder is ever deleted.
ENTRY_NAME = re.compile(r"[0-9a-f]{64}\.strojar(\.[0-9a-f]{8})?")
CHECKSUM_BYTES = 32


@dataclass(frozen=True)
class Cache:
    """Without a folder it keeps nothing."""

    folder: Path | None = None

    @staticmethod
    def of_user() -> "Cache":
        from platformdirs import user_cache_path

        return Cache(Path(os.environ.get(VARIABLE) or user_cache_path("strojar", appauthor=False)))

    def key(self, *inputs: object) -> str:
        """The code, the libraries and the build's language are inputs of everything."""
        return digest((installation(), fingerprint(), inputs)) if self.folder else ""

    def get(self, key: str, classes: Collection[type] = ()) -> Any:
        """None if there is no such entry. It may be made of `classes`, which are dataclasses."""
        if self.folder is None:
            return None
        path = self.folder / f"{key}.strojar"
        try:
            content = memoryview(path.read_bytes())
            if content[:CHECKSUM_BYTES] != _checksum(key, content[CHECKSUM_BYTES:]):
                return None
            value = decode(content[CHECKSUM_BYTES:], classes)
        except (OSError, ValueError):
            return None
        with suppress(OSError):
            os.utime(path)
        return value

    def put(self, key: str, value: object) -> None:
        # What lacks a translation is made again, so that each build says so.
        if self.folder is None or untranslated():
            return
        content = encode(value)
        draft = self.folder / f"{key}.strojar.{secrets.token_hex(4)}"
        try:
            self.folder.mkdir(parents=True, exist_ok=True)
            draft.write_bytes(_checksum(key, content) + content)
            draft.replace(self.folder / f"{key}.strojar")
        except OSError:
            with suppress(OSError):
                draft.unlink()

    def trim(self, largest_bytes: int = LARGEST_BYTES) -> None:
        """What has been unused for longest goes first."""
        if self.folder is None:
            return
        with suppress(OSError):  # another build may be trimming too
            entries = [each for each in os.scandir(self.folder) if ENTRY_NAME.fullmatch(each.name)]
            kept = 0
            for count, entry in enumerate(sorted(entries, key=lambda each: -each.stat().st_mtime)):
                kept += entry.stat().st_size
                if kept > largest_bytes or count >= MOST_ENTRIES:
                    Path(entry.path).unlink(missing_ok=True)


def _checksum(key: str, content: bytes | memoryview) -> bytes:
    checksum = hashlib.sha256(key.encode())
    checksum.update(content)
    return checksum.digest()
