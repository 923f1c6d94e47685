"""From what each layer says of a transmitter to its complete modes.

A later layer is a host over its module, a file over its base, or a variant over its family. Whatever it
makes worse must reach every mode, and every result that an earlier layer holds.
"""
