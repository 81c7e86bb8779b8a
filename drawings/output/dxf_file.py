"""DXF documents as bytes that depend on their content alone, and additions to such bytes."""

import io
import re
from collections.abc import Iterable

import ezdxf
from ezdxf import units
from ezdxf.document import Drawing as Document
from ezdxf.entities import DXFGraphic
from ezdxf.lldxf.tagwriter import TagWriter

from drawings.output.dxf_curves import curve_tags
from drawings.paper.marks import Curve

VERSION = "AC1024"  # R2010, which is UTF-8
_NEXT_HANDLE = re.compile(rb"(?<=\n\$HANDSEED\n  5\n)\w+")
_MODEL_SPACE = re.compile(rb"\nBLOCK_RECORD\n  5\n(\w+)\n(?:.*\n){7}\*Model_Space\n")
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


def with_entities(dxf: bytes, entities: Iterable[DXFGraphic | Curve]) -> bytes:
    """Adds curves and virtual entities to the model space of what `dxf_bytes` gave.

    Reading the file and writing it again would take a large part of the time that drawing it did.
    """
    seed, model_space = _NEXT_HANDLE.search(dxf), _MODEL_SPACE.search(dxf)
    if not (seed and model_space and _END_OF_ENTITIES in dxf):
        raise ValueError("this is not a DXF file as strojar writes them")
    handle, owner = int(seed[0], 16), model_space[1].decode()
    text = io.StringIO()
    for entity in entities:
        if isinstance(entity, DXFGraphic):
            entity.dxf.handle, entity.dxf.owner = f"{handle:X}", owner
            entity.export_dxf(TagWriter(text, VERSION))
        else:
            text.write(curve_tags(entity, f"{handle:X}", owner))
        handle += 1
    end = dxf.rindex(_END_OF_ENTITIES)
    head = dxf[: seed.start()] + b"%X" % handle + dxf[seed.end() : end]
    return head + text.getvalue().encode() + dxf[end:]
