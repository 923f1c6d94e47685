import base64
import io

import pytest
from PIL import Image

from rfreport.errors import Place
from rfreport.inputs.tree import Scalar
from rfreport.report.images import embed


@pytest.mark.parametrize("name", ["signature.png", "signature.tif"])
def test_sixteen_bit_greys_keep_their_ink(name, here):
    scan = Image.new("I;16", (2, 1), 65535)
    scan.putpixel((0, 0), 257 * 40)
    scan.save(name)
    url = embed({"signature": Scalar(name, Place(here / "d.yaml"))})["signature"]
    printed = Image.open(io.BytesIO(base64.b64decode(url.partition(",")[2])))
    assert [printed.getpixel((x, 0)) for x in (0, 1)] == [(40, 40, 40, 255), (255, 255, 255, 255)]
