"""DXF documents as bytes that depend on their content alone, and additions to such bytes."""

import io
import re
from itertools import count

import ezdxf
from ezdxf import units
from ezdxf.document import Drawing as Document
from ezdxf.entities import DXFGraphic
from ezdxf.lldxf.tagwriter import TagWriter

from drawings.output.dxf_tags import Plain, plain_tags

Additions = dict[str, list[DXFGraphic | Plain]]  # by the name of their block

VERSION = "AC1024"  # R2010, which is UTF-8
_NEXT_HANDLE = re.compile(rb"(?<=\n\$HANDSEED\n  5\n)\w+")
MODEL_SPACE = "*Model_Space"
# A block's name, and the handle of its record in its closing entity.
_BLOCK = re.compile(rb"\nAcDbBlockBegin\n  2\n(.*)\n(?s:.*?)(  0\nENDBLK\n  5\n\w+\n330\n(\w+)\n)")
_END_OF_ENTITIES = b"  0\nENDSEC\n  0\nSECTION\n  2\nOBJECTS\n"


def new_document() -> Document:
    # Despite its name, this is ezdxf's one way to keep the clock and random ids out of a file.
    ezdxf.options.write_fixed_meta_data_for_testing = True
    return ezdxf.new(VERSION, units=units.MM)


def dxf_bytes(document: Document) -> bytes:
    # ezdxf would declare them in the order of a set, which follows the hash seed.
    for name in sorted(document.entitydb.dxf_types_in_use()):
        document.classes.add_class(name)
    text = io.StringIO()
    document.write(text)
    return document.encode(text.getvalue())


def with_entities(dxf: bytes, additions: Additions) -> bytes:
    """Adds plain marks and virtual entities to the blocks of what `dxf_bytes` gave.

    Reading the file and writing it again would take a large part of the time that drawing it did.
    """
    seed = _NEXT_HANDLE.search(dxf)
    ends = {
        found[1].decode(): (found.start(2), found[3].decode()) for found in _BLOCK.finditer(dxf)
    }
    if not (seed and {MODEL_SPACE, *additions} <= ends.keys() and _END_OF_ENTITIES in dxf):
        raise ValueError("this is not a DXF file as strojar writes them")
    ends[MODEL_SPACE] = dxf.rindex(_END_OF_ENTITIES), ends[MODEL_SPACE][1]
    handles, done, pieces = count(int(seed[0], 16)), seed.end(), []
    for name in sorted(additions, key=ends.__getitem__):
        end, owner = ends[name]
        tags = [_tags(entity, f"{next(handles):X}", owner) for entity in additions[name]]
        pieces += [dxf[done:end], "".join(tags).encode()]
        done = end
    return b"".join([dxf[: seed.start()], b"%X" % next(handles), *pieces, dxf[done:]])


def _tags(entity: DXFGraphic | Plain, handle: str, owner: str) -> str:
    if not isinstance(entity, DXFGraphic):
        return plain_tags(entity, handle, owner)
    text = io.StringIO()
    entity.dxf.handle, entity.dxf.owner = handle, owner
    entity.export_dxf(TagWriter(text, VERSION))
    return text.getvalue()
