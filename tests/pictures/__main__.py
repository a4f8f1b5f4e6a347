"""`python -m tests.pictures [NAME...]` redraws the pictures of the manual; by default, all."""

import sys
from contextlib import chdir
from tempfile import TemporaryDirectory

import numpy as np
from PIL import Image

from tests.manual import DOCS
from tests.pictures.catalogue import PICTURES

EXACT_COLOURS = 16


def in_a_palette(picture):
    """The picture in 256 colours, at a third of the bytes. Its commonest colours stay exact.

    Pillow's methods alone turn either the pale tints grey, or the few red marks brown.
    """
    near = picture.quantize(256 - EXACT_COLOURS, Image.Quantize.MAXCOVERAGE)
    pixels, indices, palette = np.array(picture), np.array(near), near.getpalette()
    for _, colour in sorted(picture.getcolors(1 << 24))[-EXACT_COLOURS:]:
        indices[(pixels == colour).all(axis=-1)] = len(palette) // 3
        palette += colour
    result = Image.fromarray(indices)
    result.putpalette(palette)
    return result


if __name__ == "__main__":
    names = sys.argv[1:] or list(PICTURES)
    if unknown := [name for name in names if name not in PICTURES]:
        sys.exit(f"No picture is named {unknown[0]}. Choose from: {', '.join(PICTURES)}.")
    for name in names:
        with TemporaryDirectory() as folder, chdir(folder):
            picture = PICTURES[name]().convert("RGB")
        path = DOCS / "images" / f"{name}.png"
        in_a_palette(picture).save(path, optimize=True)
        print(f"{path.name}: {path.stat().st_size // 1000} kB")
