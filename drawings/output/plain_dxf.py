"""A sheet as lines and text alone, for programs that redraw dimensions or hide attributes.

LibreCAD 2.2 does both, and drops ordinates. It takes a text style's name for one of its own fonts.
"""

import io

from ezdxf.filemanagement import read

from drawings.output.dxf_file import dxf_bytes
from drawings.output.dxf_tags import STYLE
from drawings.paper.lettering import FONT_FILE

USUAL_FONT = "iso3098"
LACKS = set("žĐ")
FONT_FOR_THOSE = "amiri-regular"  # its one font with every Croatian letter, but with no Greek
NARROWED = {USUAL_FONT: 1.0, FONT_FOR_THOSE: 0.72}  # to the width that the text was given


def plain_dxf(dxf: bytes) -> bytes:
    document = read(io.StringIO(dxf.decode()))
    space = document.modelspace()
    for composite in space.query("DIMENSION INSERT"):
        composite.explode()  # type: ignore[attr-defined]
    for hint in space.query("TEXT[invisible==1]"):
        hint.destroy()
    texts = space.query(f'TEXT[style=="{STYLE}"]')
    font = FONT_FOR_THOSE if any(LACKS & set(text.dxf.text) for text in texts) else USUAL_FONT
    document.styles.add(font, font=FONT_FILE)
    for text in texts:
        text.dxf.style = font
        text.dxf.width *= NARROWED[font]
    return dxf_bytes(document)
