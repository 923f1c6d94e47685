"""The geometry of the charts, in points. Templates draw it as SVG with real text."""
